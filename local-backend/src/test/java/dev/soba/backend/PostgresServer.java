package dev.soba.backend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A real PostgreSQL on loopback, with its data in a scratch folder. */
public final class PostgresServer implements AutoCloseable {
    /** A role of this name has to give its password. */
    public static final String GUARDED = "guarded";

    private final Path programs;
    private final Path data;
    private final int port = Programs.freePort();

    public PostgresServer(Path folder) throws IOException, InterruptedException {
        String[] debian = IntStream.rangeClosed(12, 30)
                .mapToObj("/usr/lib/postgresql/%d/bin"::formatted)
                .toArray(String[]::new);
        programs = Path.of(Programs.find("pg_ctl", debian)).toRealPath().getParent();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        data = folder.resolve("postgres");
        administer("initdb", "-A", "trust", "-U", "postgres", "-E", "UTF8", "--no-locale", "--no-sync");
        Path rules = data.resolve("pg_hba.conf");
        Files.writeString(rules, "host all " + GUARDED + " 127.0.0.1/32 scram-sha-256\n" + Files.readString(rules));
        start();
    }

    public void start() throws IOException, InterruptedException {
        administer(
                "pg_ctl",
                "-w",
                "-l",
                data.resolve("log").toString(),
                "-o",
                "-F -h 127.0.0.1 -k '' -p " + port,
                "start");
    }

    /** Stops as in a crash, so the next start has to recover. */
    public void stop() throws IOException, InterruptedException {
        administer("pg_ctl", "-w", "-m", "immediate", "stop");
    }

    public void restart() throws IOException, InterruptedException {
        stop();
        start();
    }

    /** PostgreSQL refuses to run as root. */
    private void administer(String program, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("runuser", "-u", "postgres", "--")
                        : List.of());
        command.addAll(List.of(programs.resolve(program).toString(), "-D", data.toString()));
        command.addAll(List.of(words));
        Programs.run("", command);
    }

    /** Makes a database, and gives its address. */
    public String create(String database, String... options) throws IOException, InterruptedException {
        run("postgres", "create database " + database + " " + String.join(" ", options));
        return "postgresql://postgres@127.0.0.1:%d/%s".formatted(port, database);
    }

    public String run(String database, String sql) throws IOException, InterruptedException {
        return Programs.run(
                        sql,
                        List.of(
                                programs.resolve("psql").toString(),
                                "-XqAt",
                                "-v",
                                "ON_ERROR_STOP=1",
                                "postgresql://postgres@127.0.0.1:%d/%s?client_encoding=UTF8".formatted(port, database)))
                .strip();
    }

    @Override
    public void close() throws IOException {
        try {
            stop();
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
