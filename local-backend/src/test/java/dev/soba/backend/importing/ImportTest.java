package dev.soba.backend.importing;

import static dev.soba.backend.TestJson.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ImportTest {
    private static final String CLEAN =
            "name,price,born,active,code\nZoë,1234.5,2026-03-31,true,01234\n\"Ann, Jr.\",7,2026-04-03,false,90210\n";
    private static final JsonNode RECORDS = json(
            "[{name: 'Zoë', price: 1234.5, born: '2026-03-31T00:00:00.000Z', active: true, code: '01234'}, {name: 'Ann, Jr.', price: 7, born: '2026-04-03T00:00:00.000Z', active: false, code: '90210'}]");

    private Path folder;
    private BackendData data;
    private int tables;

    @BeforeAll
    void open(@TempDir Path temp) throws IOException {
        folder = temp;
        data = BackendData.open(temp.resolve("data"));
    }

    @AfterAll
    void close() {
        data.close();
    }

    private Table fresh(Column... columns) {
        Table table = Table.named("T" + ++tables, columns);
        return columns.length == 0 ? table : data.tables().create(table);
    }

    private ImportPlan plan(byte[] content, Table table) throws IOException {
        return ImportPlan.propose(
                ImportFile.read(
                        Files.write(folder.resolve("file"), content), ImportOptions.AUTOMATIC, Progress.UNHEARD),
                table,
                Conventions.UNSETTLED);
    }

    private ImportPlan plan(String content, Table table) throws IOException {
        return plan(content.getBytes(UTF_8), table);
    }

    private JsonNode run(ImportPlan plan) {
        Importer.run(data, plan, Progress.UNHEARD);
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(stored(plan.table()).stream()
                        .map(record -> record.remove(
                                Managed.COLUMNS.stream().map(Column::name).toList()))
                        .toList());
    }

    private List<ObjectNode> stored(Table table) {
        return data.store().read(snapshot -> snapshot.find(table.name(), Query.where(Filter.EVERYTHING)));
    }

    private static Arguments form(String name, String content) {
        return form(name, content, "UTF-8");
    }

    private static Arguments form(String name, String content, String encoding) {
        return arguments(name, content.getBytes(Charset.forName(encoding)));
    }

    static Stream<Arguments> forms() {
        String semicolons =
                "name;price;born;active;code\nZoë;1234,5;31.03.2026;ja;01234\nAnn, Jr.;7;03.04.2026;nein;90210\n";
        return Stream.of(
                form("clean", CLEAN),
                form("UTF-8 with a mark", "\uFEFF" + CLEAN),
                form("UTF-16 LE", "\uFEFF" + CLEAN, "UTF-16LE"),
                form("UTF-16 BE", "\uFEFF" + CLEAN, "UTF-16BE"),
                form("UTF-16 without a mark", CLEAN, "UTF-16LE"),
                form("Windows-1252", CLEAN, "windows-1252"),
                form("CRLF", CLEAN.replace("\n", "\r\n")),
                form("CR", CLEAN.replace("\n", "\r")),
                form("no last line end", CLEAN.strip()),
                form("semicolons and decimal commas", semicolons),
                form("tabs", semicolons.replace(';', '\t')),
                form("sep line", "sep=;\n" + semicolons),
                form("thousands with points", semicolons.replace("1234,5", "1.234,50")),
                form("thousands with spaces", semicolons.replace("1234,5", "1\u202f234,5")),
                form("thousands with commas", CLEAN.replace("1234.5", "\"1,234.50\"")),
                form("thousands with apostrophes", CLEAN.replace("1234.5", "1'234.5")),
                form("a title", "Customers, March\n\n" + semicolons),
                form("a padded title", "Customers,,,,\nExported:,2026-05-01,,,\n,,,,\n" + CLEAN),
                form("empty rows", "\n" + CLEAN.replace("\n", "\n\n,,,,\n")),
                form("empty columns", CLEAN.replaceAll("(?m)^(.+)$", ",$1,,")),
                form("padded headers", CLEAN.replace("name,price,", " name ,price\u00a0,")),
                form("a repeated header", CLEAN.replace("01234\n", "01234\nname,price,born,active,code\n")),
                form(
                        "spaces after separators",
                        "name, price, born, active, code\nZoë, 1234.5, 2026-03-31, true, 01234\n\"Ann, Jr.\", 7, 2026-04-03, false, 90210\n"),
                form("all in quotes", semicolons.replaceAll("[^;\n]+", "\"$0\"")),
                form("month first", CLEAN.replace("2026-03-31", "3/31/2026").replace("2026-04-03", "4/3/2026")),
                form("day first", CLEAN.replace("2026-03-31", "31/03/26").replace("2026-04-03", "03/04/26")),
                form(
                        "month names",
                        CLEAN.replace("2026-03-31", "31-Mar-26").replace("2026-04-03", "\"April 3, 2026\"")),
                form("yes and no", CLEAN.replace("true", "Yes").replace("false", "NO")),
                form("JSON", RECORDS.toPrettyString()),
                form(
                        "JSON with spelled dates",
                        RECORDS.toString()
                                .replace("2026-03-31T00:00:00.000Z", "31/03/2026")
                                .replace("2026-04-03T00:00:00.000Z", "03/04/2026")),
                form("JSON in UTF-16", "\uFEFF" + RECORDS, "UTF-16LE"),
                form("JSON lines", RECORDS.get(0) + "\n" + RECORDS.get(1)),
                form("wrapped JSON", "{\"count\": 2, \"results\": " + RECORDS + "}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void readsEachFormLikeTheCleanFile(String name, byte[] content) throws IOException {
        assertThat(run(plan(content, fresh()))).isEqualTo(RECORDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    value  | 12345678901234567890 / 1                | ['12345678901234567890', '1']
    value  | +4930123 / +1555                        | ['+4930123', '+1555']
    value  | 12E345 / 1                              | ['12E345', '1']
    value  | 1.2.10 / 1.3.11                         | ['1.2.10', '1.3.11']
    value  | F / F                                   | ['F', 'F']
    value  | 2026-02-30 / 2026-01-01                 | ['2026-02-30', '2026-01-01']
    value  | 1,5 / 22,25                             | [1.5, 22.25]
    value  | 1.250 / 3                               | [1.25, 3]
    value  | N/A / −4 / 1.5E+3 / (2.50) / 1.5-       | [null, -4, 1500, -2.5, -1.5]
    value  | Y / n                                   | [true, false]
    value  | 03.04.2026 / 1. Mai 2026                | ['2026-04-03T00:00:00.000Z', '2026-05-01T00:00:00.000Z']
    value  | 12/31/2026 12:05 AM / 2026-01-01T10:00+02:00 | ['2026-12-31T00:05:00.000Z', '2026-01-01T08:00:00.000Z']
    value  | [1] / []                                | [[1], []]
    userId | 123456789012 / 5                        | ['123456789012', '5']
    zip    | 90210 / 10115                           | ['90210', '10115']
    """)
    void guessesATypeThatChangesNoValue(String header, String cells, String expected) throws IOException {
        assertThat(run(plan(header + "\n" + cells.replace(" / ", "\n"), fresh()))
                        .findValues(header))
                .containsExactlyElementsOf(json(expected));
    }

    @Test
    void looksAtEveryRowBeforeItGuesses() throws IOException {
        ImportPlan plan = plan("size\n" + "7\n".repeat(5000) + "large\n", fresh());
        assertThat(plan.remarks()).containsExactly("“size” is text, because row 5002 has “large”.");
        assertThat(run(plan).get(0)).isEqualTo(json("{size: '7'}"));
    }

    @Test
    void asksWhatTheFileLeavesOpen() throws IOException {
        ImportPlan plan = plan("day;sum\n01/01/2026;5\n03/04/2026;1.234\n", fresh());
        assertThat(plan.questions())
                .containsExactlyInAnyOrder(
                        new ImportPlan.Question(ColumnType.DATE, 3, "day", "03/04/2026"),
                        new ImportPlan.Question(ColumnType.NUMBER, 3, "sum", "1.234"));
        assertThatThrownBy(() -> run(plan)).hasMessageContaining("two ways");
        assertThat(run(plan.with(Conventions.UNSETTLED
                                .with(DateOrder.MONTH_FIRST)
                                .with(DecimalMark.COMMA)))
                        .get(1))
                .isEqualTo(json("{day: '2026-03-04T00:00:00.000Z', sum: 1234}"));
    }

    @Test
    void letsOneColumnSettleAnother() throws IOException {
        assertThat(run(plan("from;to;sum;tax\n03/04/2026;13/04/2026;1.234;0,5\n", fresh()))
                        .get(0))
                .isEqualTo(json(
                        "{from: '2026-04-03T00:00:00.000Z', to: '2026-04-13T00:00:00.000Z', sum: 1234, tax: 0.5}"));
    }

    @Test
    void fitsHeadersToTheFieldsOfATable() throws IOException {
        Table table = fresh(
                Column.of("firstName", ColumnType.STRING),
                Column.of("price", ColumnType.NUMBER),
                Column.of("sold", ColumnType.BOOLEAN).withDefault(BooleanNode.FALSE),
                Column.of("kind", ColumnType.STRING).withDefault(TextNode.valueOf("new")));
        ImportPlan plan = plan("FIRST NAME,Price (€),Sold,2025,note,Note\n007,€ 5.50,1,1,a,b\n12,6,,2,c,d\n", table);
        assertThat(run(plan))
                .isEqualTo(
                        json(
                                "[{firstName: '007', price: 5.5, sold: true, kind: 'new', 'Column 2025': 1, note: 'a', 'Note 2': 'b'}, {firstName: '12', price: 6, sold: false, kind: 'new', 'Column 2025': 2, note: 'c', 'Note 2': 'd'}]"));
        assertThat(plan.remarks()).contains("“Note” becomes the field “Note 2”.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    name,size,more~a,1,x~~b,big,y     | Row 4, column “size”: “big” is not a number.
    name,size,more~a,1,x~,2,y         | Row 3, column “name”: The cell is empty, but the field is required.
    name,size,more~a,1,x~a,2,y        | Row 3: Another record of
    size,more~1,x                     | The field “name” is required
    name,size~a,1~b,2,3~c,4           | Row 3, column 3: “3” lies beyond
    name,size~a,1~"b,2~c,3            | Row 3, column 1: a quote is opened and never closed.
    name,size~a,1~"b" c,2             | Row 3 has a quote in the wrong place
    [{"name": "a"},~{"name" "b"}]     | Line 2, column 9
    [{"name": "a"}, 5]                | Row 2, in line 1, is not an object
    ~~                                | The file is empty.
    """)
    void refusesAllAndNamesThePlace(String content, String message) {
        Table table = fresh(
                Column.of("name", ColumnType.STRING).withRequired(true).withUnique(true),
                Column.of("size", ColumnType.NUMBER));
        assertThatThrownBy(() -> run(plan(content.replace('~', '\n'), table)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
        assertThat(stored(table)).isEmpty();
        assertThat(data.tables().get(table.name())).isEqualTo(table);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 501, 502, 777, 1202})
    void namesTheRowOfADuplicateWhereverItFallsInABatch(int duplicate) {
        Table table = fresh(Column.of("name", ColumnType.STRING).withUnique(true));
        String rows = IntStream.rangeClosed(2, 1202)
                .mapToObj(row -> "name" + (row == duplicate ? 2 : row))
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> run(plan("name\n" + rows, table)))
                .hasMessageStartingWith("Row %d: Another record".formatted(duplicate));
        assertThat(stored(table)).isEmpty();
    }

    @Test
    void makesIdsThatAscendAndDifferEachTime() {
        List<String> ids = Stream.generate(Managed.newIds(2000)).limit(2000).toList();
        assertThat(ids).isSorted().doesNotHaveDuplicates().allMatch(id -> id.matches("[0-9A-Za-z]{10}"));
        assertThat(Stream.generate(Managed.newIds(2000)).limit(2000)).doesNotContainAnyElementsOf(ids);
    }

    @Test
    void refusesWorkbooksAndMixedEncodings() {
        assertThatThrownBy(() -> plan(new byte[] {'P', 'K', 3, 4, 0}, fresh()))
                .hasMessageContaining("save the sheet as CSV");
        assertThatThrownBy(() -> plan(HexFormat.of().parseHex("610ac3a90ae90a"), fresh()))
                .hasMessageStartingWith("Line 3 has a character that is not valid UTF-8");
    }

    @Test
    void leavesNothingWhenCancelled() throws IOException {
        ImportPlan plan = plan("text\n" + "some words\n".repeat(20_000), fresh());
        assertThatThrownBy(() -> Importer.run(data, plan, share -> {
                    if (share > 0.8) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(data.tables().all())
                .extracting(Table::name)
                .doesNotContain(plan.table().name());
    }

    @Test
    void keepsAUsersPasswordOutOfTheTable() throws IOException {
        Table users = data.tables().get(SystemTables.USER);
        assertThat(run(plan("Username,Email,Password\nada,ada@example.com,correct horse\n", users)))
                .isEqualTo(json("[{username: 'ada', email: 'ada@example.com', emailVerified: false}]"));
        assertThatThrownBy(() -> run(plan("username\nADA\n", users)))
                .hasMessage("Row 2: An account with this user name already exists.");
    }

    @Test
    void readsShortNumbersAndIsoDaysAsTheJdkDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String number = BigDecimal.valueOf(random.nextLong(1L << (1 + random.nextInt(46))), random.nextInt(12))
                    .toPlainString();
            assertThat(DecimalMark.COMMA.read(number.replace('.', ',')).map(JsonNode::asDouble))
                    .contains(Double.parseDouble(number));
        }
        assertThat(List.of("01", "00.5", "1.", ".", "1.2.3", ""))
                .allMatch(text -> DecimalMark.POINT.read(text).isEmpty());
        assertThat(DateOrder.DAY_FIRST.read("2024-02-29", ZoneOffset.UTC).map(JsonNode::asText))
                .contains("2024-02-29T00:00:00.000Z");
        assertThat(List.of("2100-02-29", "2026-04-31", "2026-13-01", "2026-00-10", "2026-01-00", "2O26-01-01"))
                .allMatch(text -> DateOrder.DAY_FIRST.read(text, ZoneOffset.UTC).isEmpty());
    }
}
