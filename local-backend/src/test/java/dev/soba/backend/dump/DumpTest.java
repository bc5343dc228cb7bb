package dev.soba.backend.dump;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;
import static dev.soba.backend.TestJson.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.Programs;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Table;
import dev.soba.backend.transfer.AwkwardData;
import dev.soba.backend.transfer.CellText;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads each export into the real system, and reads the rows back from it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(180)
class DumpTest {
    private static final String TABLE = AwkwardData.TABLE;
    private static final List<Column> COLUMNS = AwkwardData.shape(TABLE).allColumns().stream()
            .filter(column -> column.type() != ColumnType.RELATION)
            .toList();

    private BackendData data;

    @BeforeAll
    void fill(@TempDir Path folder) throws IOException {
        data = BackendData.open(folder);
        AwkwardData.fill(data, new Random(1));
        data.tables().create(SchemaJson.read(json("""
    {name: 'Notes', columns: [{name: 'text', type: 'String'}, {name: 'author', type: 'Pointer', targetClass: '_User'}, {name: 'topic', type: 'Pointer', targetClass: 'Missing'}],
     rules: {find: {pointerFields: ['author'], 'role:staff': true}, create: {requiresAuthentication: true}}}""")));
        data.tables()
                .create(Table.named(
                        "sqlite_" + "x".repeat(56), Column.of("y".repeat(63), ColumnType.RELATION, "Notes")));
    }

    @AfterAll
    void close() {
        data.close();
    }

    private String dump(DumpFormat format, boolean withRecords) throws IOException {
        StringWriter out = new StringWriter();
        format.write(data, withRecords, out);
        return out.toString();
    }

    /** Each line has the columns as texts in hexadecimal, with "-" for null, and then the related ids. */
    private void assertSameRows(String lines) {
        List<ObjectNode> rows = lines.lines()
                .map(line -> {
                    String[] cells = line.split("[|\t]", -1);
                    ObjectNode row = object("{}");
                    for (int index = 0; index < COLUMNS.size(); index++) {
                        Column column = COLUMNS.get(index);
                        String text = cells[index].equals("-")
                                ? null
                                : new String(HexFormat.of().parseHex(cells[index]), UTF_8);
                        row.set(column.name(), text == null ? NullNode.getInstance() : valueOf(column, text));
                    }
                    Arrays.stream(cells[COLUMNS.size()].split(","))
                            .filter(id -> !id.isEmpty())
                            .sorted()
                            .forEach(row.putArray("links")::add);
                    return row;
                })
                .toList();
        List<ObjectNode> records = AwkwardData.records(data, TABLE);
        assertThat(texts(rows, "objectId")).containsExactlyInAnyOrderElementsOf(texts(records, "objectId"));
        records.forEach(record -> assertThat(rows)
                .filteredOn(row -> row.get("objectId").equals(record.get("objectId")))
                .containsExactly(record));
    }

    private static JsonNode valueOf(Column column, String text) {
        return switch (column.type()) {
            case STRING -> TextNode.valueOf(text);
            case NUMBER ->
                column.name().equals("long")
                        ? StoredValues.number(new BigDecimal(text).longValueExact())
                        : asStored(Double.parseDouble(text));
            default -> CellText.read(column, text);
        };
    }

    /** SQLite keeps a whole double as an integer. */
    private static JsonNode asStored(double number) {
        return Math.abs(number) < 0x1p63 && number == Math.rint(number)
                ? StoredValues.number((long) number)
                : StoredValues.number(number);
    }

    private static String select(Function<Column, String> cell) {
        return COLUMNS.stream().map(cell).collect(Collectors.joining(", ", "SELECT ", ", "));
    }

    @Test
    void loadsIntoSqlite(@TempDir Path folder) throws Exception {
        List<String> shell = List.of(
                Programs.find("sqlite3"), "-bail", folder.resolve("copy.db").toString());
        Programs.run(dump(DumpFormat.SQLITE, false), List.of(shell.get(0), "-bail", ":memory:"));
        Programs.run(dump(DumpFormat.SQLITE, true), shell);
        assertSameRows(Programs.run(
                select(column -> "iif(\"%s\" IS NULL, '-', hex(%s(\"%1$s\")))"
                                .formatted(column.name(), column.type() == ColumnType.NUMBER ? "quote" : ""))
                        + "(SELECT group_concat(target) FROM \"%s_links\" AS l WHERE l.owner = objectId) FROM \"%1$s\";"
                                .formatted(TABLE),
                shell));
    }

    @Test
    void loadsIntoPostgresAndKeepsItsRulesInSupabase(@TempDir Path folder) throws Exception {
        try (PostgresServer postgres = new PostgresServer(folder)) {
            postgres.run("postgres", "CREATE DATABASE supabase;" + dump(DumpFormat.POSTGRES, true));
            assertSameRows(postgres.run(
                    "postgres",
                    "SET timezone = 'UTC';"
                            + select(column -> "coalesce(encode(convert_to(\"%s\"::text, 'UTF8'), 'hex'), '-')"
                                    .formatted(column.name().replace("xmin", "xmin_2")))
                            + "(SELECT string_agg(target, ',') FROM \"%s_links\" AS l WHERE l.owner = \"objectId\") FROM \"%1$s\";"
                                    .formatted(TABLE)));

            // Supabase's own part, as far as the export relies on it.
            postgres.run("supabase", """
    CREATE ROLE anon; CREATE ROLE authenticated; CREATE SCHEMA auth; CREATE TABLE auth.users (id uuid PRIMARY KEY);
    CREATE FUNCTION auth.uid() RETURNS uuid LANGUAGE sql AS $$ SELECT nullif(current_setting('request.jwt.claim.sub', true), '')::uuid $$;
    ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon, authenticated;
    """ + dump(DumpFormat.SUPABASE, true) + """
    INSERT INTO "_User" ("objectId") VALUES ('ann'), ('bob'), ('eve');
    INSERT INTO auth.users SELECT md5("objectId")::uuid FROM "_User";
    INSERT INTO soba.accounts SELECT md5("objectId")::uuid, "objectId" FROM "_User";
    INSERT INTO "_Role" ("objectId", name) VALUES ('r1', 'staff'), ('r2', 'boss');
    INSERT INTO "_Role_roles" VALUES ('r1', 'r2'); INSERT INTO "_Role_users" VALUES ('r2', 'bob');
    INSERT INTO "Notes" ("objectId", author, "ACL") VALUES ('open', 'ann', NULL), ('private', 'ann', '{"ann": {"read": true}}');
    """);
            String as =
                    "SELECT set_config('request.jwt.claim.sub', md5('%s'), false) AS claim \\gset\nSET ROLE authenticated;";
            String list = "SELECT string_agg(\"objectId\", ',' ORDER BY \"objectId\") FROM \"Notes\";";
            assertThat(postgres.run("supabase", as.formatted("ann") + list)).isEqualTo("open,private");
            assertThat(postgres.run("supabase", as.formatted("bob") + list)).isEqualTo("open");
            assertThat(postgres.run("supabase", as.formatted("eve") + list)).isEmpty();
            assertThat(postgres.run("supabase", "SET ROLE anon; SELECT count(*) FROM \"%s\";".formatted(TABLE)))
                    .isEqualTo("0");
            assertThatThrownBy(() -> postgres.run(
                            "supabase", as.formatted("eve") + "INSERT INTO \"_Role_users\" VALUES ('r1', 'eve');"))
                    .hasMessageContaining("violates row-level security");
        }
    }

    @Test
    void loadsIntoMariaDb(@TempDir Path folder) throws Exception {
        List<String> settings = List.of(
                "--no-defaults",
                "--user=" + System.getProperty("user.name"),
                "--datadir=" + folder,
                "--innodb-log-file-size=4M",
                "--innodb-flush-log-at-trx-commit=0",
                "--skip-grant-tables",
                "--skip-networking",
                "--socket=" + folder.resolve("socket"));
        Process server = new ProcessBuilder(
                        Stream.concat(Stream.of(Programs.find("mariadbd", "/usr/sbin")), settings.stream())
                                .toList())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(server.inputReader().lines().anyMatch(line -> line.contains("ready for connections")))
                    .isTrue();
            List<String> client = List.of(
                    Programs.find("mariadb"),
                    "--no-defaults",
                    "-N",
                    "--default-character-set=utf8mb4",
                    "--socket=" + folder.resolve("socket"));
            Programs.run("CREATE DATABASE copy; USE copy;\n" + dump(DumpFormat.MYSQL, true), client);
            assertSameRows(Programs.run(
                    "USE copy;" + select(column -> "coalesce(hex(concat(`%s`)), '-')".formatted(column.name()))
                            + "(SELECT coalesce(group_concat(target), '') FROM `%s_links` AS l WHERE l.owner = objectId) FROM `%1$s`;"
                                    .formatted(TABLE),
                    client));
            assertThatThrownBy(() -> Programs.run(
                            "INSERT INTO copy.`%s` (objectId, code) VALUES ('new', '#plain');".formatted(TABLE),
                            client))
                    .hasMessageContaining("Duplicate entry");
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void importsIntoPocketBase(boolean withRecords, @TempDir Path folder) throws Exception {
        String program = System.getenv("POCKETBASE");
        assumeTrue(program != null, "POCKETBASE is not set");
        String directory = "--dir=" + folder.resolve("pb_data");
        if (withRecords) {
            Files.writeString(
                    Files.createDirectory(folder.resolve("pb_migrations")).resolve("1800000000_soba.js"),
                    dump(DumpFormat.POCKETBASE, true));
        }
        assertThat(Programs.run("", List.of(program, "migrate", "up", directory)))
                .doesNotContainIgnoringCase("error");
        Programs.run("", List.of(program, "admin", "create", "admin@example.com", "test-password", directory));
        String host = "127.0.0.1:" + Programs.freePort();
        Process server = new ProcessBuilder(program, "serve", "--http=" + host, directory)
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(server.inputReader().lines().anyMatch(line -> line.contains("Server started")))
                    .isTrue();
            String api = "http://" + host + "/api/";
            String token = call(
                            "POST",
                            api + "admins/auth-with-password",
                            "",
                            json("{identity: 'admin@example.com', password: 'test-password'}")
                                    .toString())
                    .path("token")
                    .asText();
            if (!withRecords) {
                call(
                        "PUT",
                        api + "collections/import",
                        token,
                        "{\"collections\": " + dump(DumpFormat.POCKETBASE, false) + "}");
            }

            assertThat(call("GET", api + "collections/Notes", token, "")
                            .path("listRule")
                            .asText())
                    .isEqualTo("@request.auth.id != \"\" && (author = @request.auth.id)");
            JsonNode items = call(
                            "GET", api + "collections/Gro_e___select/records?perPage=100&expand=links,owner", token, "")
                    .path("items");
            List<ObjectNode> records = withRecords ? AwkwardData.records(data, TABLE) : List.of();
            assertThat(texts(items, "code")).containsExactlyInAnyOrderElementsOf(texts(records, "code"));
            for (ObjectNode record : records) {
                JsonNode item = items.valueStream()
                        .filter(found -> found.get("objectId").equals(record.get("objectId")))
                        .findFirst()
                        .orElseThrow();
                assertThat(item.get("id_2")).isEqualTo(record.get("id"));
                assertThat(item.get("xmin").asDouble())
                        .isEqualTo(record.get("xmin").asDouble());
                assertThat(item.get("created_2").asText())
                        .isEqualTo(record.get("created").asText("").replace('T', ' '));
                assertThat(texts(item.at("/expand/links"), "objectId"))
                        .containsExactlyInAnyOrderElementsOf(record.get("links")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList());
                assertThat(item.at("/expand/owner/username").asText())
                        .isEqualTo(record.get("owner").asText("gone").equals("gone") ? "" : "ada");
            }
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    /** PocketBase says that it has started just before it listens. */
    private static JsonNode call(String method, String address, String token, String body)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header("Content-Type", "application/json")
                .header("Authorization", token)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        while (true) {
            try {
                HttpResponse<String> response = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build()
                        .send(request, HttpResponse.BodyHandlers.ofString());
                assertThat(response.statusCode()).as(response.body()).isLessThan(300);
                return json(response.body());
            } catch (ConnectException notYet) {
                Thread.sleep(20);
            }
        }
    }
}
