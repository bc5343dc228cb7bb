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
        administer(
                "pg_ctl",
                "-w",
                "-l",
                data.resolve("log").toString(),
                "-o",
                "-F -h 127.0.0.1 -k '' -p " + port,
                "start");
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
    public String create(String database) throws IOException, InterruptedException {
        run("postgres", "create database " + database);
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
            administer("pg_ctl", "-w", "-m", "immediate", "stop");
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }
}
