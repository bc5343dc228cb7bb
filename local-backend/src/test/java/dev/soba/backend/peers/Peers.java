package dev.soba.backend.peers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts real servers with their data in a scratch folder. The test is skipped where the variable that names a server's
 * program is not set, which {@code scripts/install-peers} sees to.
 */
public final class Peers {
    public static final String ADMIN_EMAIL = "admin@example.com";
    public static final String ADMIN_PASSWORD = "test-password-1";
    public static final String PARSE_APP_ID = "app";
    public static final String PARSE_MASTER_KEY = "test-master";
    public static final String DIRECTUS_TOKEN = "test-token";
    /** Whoever sends this to the Firestore emulator is an admin. */
    public static final String FIRESTORE_TOKEN = "owner";

    public static final String POSTGREST_JWT_SECRET = "a-test-secret-of-more-than-32-characters";
    /** The most rows that the servers with such a setting give at once. */
    public static final int PAGE_LIMIT = 40;

    private static final String LOOPBACK = "127.0.0.1";

    private Peers() {}

    public static String program(String variable) {
        String program = System.getenv(variable);
        assumeTrue(program != null && !program.isEmpty(), variable + " is not set");
        return program;
    }

    private static String urlOf(int port) {
        return "http://%s:%d".formatted(LOOPBACK, port);
    }

    public static Peer pocketBase(Path folder) throws IOException, InterruptedException {
        String program = program("POCKETBASE");
        String data = "--dir=" + folder.resolve("pb_data");
        int port = Programs.freePort();
        Programs.run("", List.of(program, "migrate", "up", data));
        Programs.run("", List.of(program, "admin", "create", ADMIN_EMAIL, ADMIN_PASSWORD, data));
        Peer peer = new Peer(
                folder,
                urlOf(port),
                "/api/health",
                Map.of(),
                List.of(program, "serve", "--automigrate=false", "--http=" + LOOPBACK + ":" + port, data));
        ObjectNode login = JsonNodeFactory.instance
                .objectNode()
                .put("identity", ADMIN_EMAIL)
                .put("password", ADMIN_PASSWORD);
        String token = peer.admin("POST", "/api/admins/auth-with-password", login)
                .path("token")
                .asText();
        return peer.asAdmin(Map.of("Authorization", token));
    }

    /** It reads the tables once, so make them first. Callers without a token have the role {@code anon}. */
    public static Peer postgrest(Path folder, String database) throws IOException, InterruptedException {
        int port = Programs.freePort();
        return new Peer(
                folder,
                urlOf(port),
                "/",
                Map.of(
                        "PGRST_DB_URI",
                        database,
                        "PGRST_DB_SCHEMAS",
                        "public",
                        "PGRST_DB_ANON_ROLE",
                        "anon",
                        "PGRST_DB_MAX_ROWS",
                        String.valueOf(PAGE_LIMIT),
                        "PGRST_JWT_SECRET",
                        POSTGREST_JWT_SECRET,
                        "PGRST_SERVER_HOST",
                        LOOPBACK,
                        "PGRST_SERVER_PORT",
                        String.valueOf(port)),
                List.of(program("POSTGREST")));
    }

    /** It reads the tables once, so make them first. Without its filter plugin, it can only test for equality. */
    public static Peer postGraphile(Path folder, String database, boolean withFilters)
            throws IOException, InterruptedException {
        int port = Programs.freePort();
        List<String> command = new ArrayList<>(List.of("node", program("POSTGRAPHILE"), "-c", database, "--cors"));
        command.addAll(List.of("--host", LOOPBACK, "--port", String.valueOf(port), "--disable-query-log"));
        if (withFilters) {
            command.addAll(List.of("--append-plugins", "postgraphile-plugin-connection-filter"));
        }
        return new Peer(folder, urlOf(port) + "/graphql", "", Map.of(), command);
    }

    /** The settings go over the usual ones, and may name {@code cloud} code or the classes of {@code liveQuery}. */
    public static Peer parseServer(Path folder, String database, ObjectNode settings)
            throws IOException, InterruptedException {
        int port = Programs.freePort();
        String url = urlOf(port) + "/parse";
        ObjectNode config = JsonNodeFactory.instance
                .objectNode()
                .put("appId", PARSE_APP_ID)
                .put("masterKey", PARSE_MASTER_KEY)
                .put("maintenanceKey", "test-maintenance")
                .put("databaseURI", database)
                .put("host", LOOPBACK)
                .put("port", port)
                .put("serverURL", url)
                .put("maxLimit", PAGE_LIMIT)
                .put("filesAdapter", "@parse/fs-files-adapter") // The default needs MongoDB.
                .put("logLevel", "error");
        config.putObject("fileUpload").put("enableForPublic", true);
        Path file = Files.writeString(
                folder.resolve("parse-server.json"), config.setAll(settings).toString());
        return new Peer(folder, url, "/health", Map.of(), List.of("node", program("PARSE_SERVER"), file.toString()))
                .asAdmin(Map.of("X-Parse-Application-Id", PARSE_APP_ID, "X-Parse-Master-Key", PARSE_MASTER_KEY));
    }

    public static Peer directus(Path folder) throws IOException, InterruptedException {
        List<String> program = List.of(program("NODE22"), program("DIRECTUS"));
        int port = Programs.freePort();
        Files.createDirectories(folder.resolve("uploads"));
        Files.createDirectories(folder.resolve("extensions"));
        Files.writeString(folder.resolve(".env"), """
                HOST=%s
                PORT=%d
                PUBLIC_URL=%s
                SECRET=a-test-secret-of-more-than-32-characters
                DB_CLIENT=sqlite3
                DB_FILENAME=./data.db
                ADMIN_EMAIL=%s
                ADMIN_PASSWORD=%s
                ADMIN_TOKEN=%s
                QUERY_LIMIT_MAX=%d
                CORS_ENABLED=true
                CORS_ORIGIN=true
                WEBSOCKETS_ENABLED=true
                TELEMETRY=false
                AI_ENABLED=false
                PRESSURE_LIMITER_ENABLED=false
                LOG_LEVEL=warn
                """.formatted(
                        LOOPBACK, port, urlOf(port), ADMIN_EMAIL, ADMIN_PASSWORD, DIRECTUS_TOKEN, PAGE_LIMIT));
        List<String> command = Stream.concat(
                        Stream.of("sh", "-c", "\"$0\" \"$1\" bootstrap && exec \"$0\" \"$1\" start"), program.stream())
                .toList();
        return new Peer(folder, urlOf(port), "/server/ping", Map.of(), command)
                .asAdmin(Map.of("Authorization", "Bearer " + DIRECTUS_TOKEN));
    }

    public static Peer firestore(Path folder) throws IOException, InterruptedException {
        int port = Programs.freePort();
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=en",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                program("FIRESTORE_EMULATOR"),
                "com.google.cloud.datastore.emulator.firestore.CloudFirestore",
                "--host=" + LOOPBACK,
                "--port=" + port);
        String url = urlOf(port) + "/v1/projects/demo-soba/databases/(default)";
        return new Peer(folder, url, "/documents/none", Map.of(), command)
                .asAdmin(Map.of("Authorization", "Bearer " + FIRESTORE_TOKEN));
    }
}
