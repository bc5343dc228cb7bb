package dev.soba.backend.conversion;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeChangeTest {
    private static final String TABLE = "Things";

    private BackendData data;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        data = BackendData.open(folder);
    }

    @AfterEach
    void close() {
        data.close();
    }

    private static Column column(String type) {
        return Column.of("value", ColumnType.withId(type), TABLE);
    }

    /** A table whose record "a" has this value, and whose record "b" has none. */
    private TypeChange change(Column from, JsonNode value, Column to) {
        data.store().change(transaction -> {
            transaction.define(Table.named(TABLE, from));
            transaction.insert(TABLE, object("{objectId: 'a'}").set("value", value));
            transaction.insert(TABLE, object("{objectId: 'b'}"));
            if (from.type() == ColumnType.RELATION) {
                transaction.relate(
                        TABLE,
                        "value",
                        "a",
                        value.valueStream().map(JsonNode::asText).toList());
            }
        });
        return new TypeChange(data, TABLE, from, to);
    }

    private JsonNode valueOf(String id, Column column) {
        return data.store()
                .read(snapshot -> column.type() == ColumnType.RELATION
                        ? json(snapshot.related(TABLE, column.name(), id).stream()
                                .map("'%s'"::formatted)
                                .toList()
                                .toString())
                        : snapshot.get(TABLE, id).orElseThrow().path(column.name()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            String   | ' 12.5'                      | Number   | 12.5                       |
            String   | '9007199254740993'           | Number   | 9007199254740993           |
            String   | ' '                          | Number   | null                       |
            String   | 'twelve'                     | Number   | null                       | “twelve” is not a number
            String   | 'N/A'                        | Number   | null                       | “N/A” is not a number
            String   | 'yes'                        | Boolean  | true                       |
            String   | '03/04/2026'                 | Date     | null                       | can mean
            String   | '2026-03-04T10:00:00Z'       | Date     | '2026-03-04T10:00:00.000Z' |
            String   | '[1, 2]'                     | Array    | [1, 2]                     |
            String   | 'tea'                        | Array    | ['tea']                    |
            String   | 'b'                          | Pointer  | 'b'                        |
            String   | 'Ada'                        | Pointer  | null                       | not the id of a record
            String   | 'photo.png'                  | File     | null                       | photo.png
            Number   | 0.1                          | String   | '0.1'                      |
            Number   | 2                            | Boolean  | null                       | not yes or no
            Boolean  | false                        | Number   | 0                          |
            Array    | ['7']                        | Number   | 7                          |
            Array    | [1, 2]                       | Number   | null                       | 2 items
            Array    | ['a', 'b']                   | Relation | ['a', 'b']                 |
            Object   | {latitude: 1, longitude: 2}  | GeoPoint | {__type: 'GeoPoint', latitude: 1, longitude: 2} |
            GeoPoint | {__type: 'GeoPoint', latitude: 1, longitude: 2} | Object | {latitude: 1, longitude: 2} |
            Pointer  | 'b'                          | Relation | ['b']                      |
            Relation | ['b']                        | Pointer  | 'b'                        |
            Relation | ['a', 'b']                   | Pointer  | null                       | 2 items
            Relation | ['b']                        | Array    | [{__type: 'Pointer', className: 'Things', objectId: 'b'}] |
            """)
    void thePreviewNamesJustWhatTheChangeLoses(String from, String value, String to, String expected, String reason) {
        TypeChange change = change(column(from), json(value), column(to));

        TypeChange.Preview preview = change.preview(soFar -> true);
        change.make();

        assertThat(valueOf("a", column(to))).isEqualTo(json(expected));
        assertThat(preview.values()).isOne();
        assertThat(preview.lost()).isEqualTo(reason == null ? 0 : 1);
        preview.examples().forEach(loss -> assertThat(loss.reason()).contains(reason));
    }

    @Test
    void aChangeCanRenameAndLeavesEmptyValuesEmpty() {
        Column price = column("Number").withName("price").withDefault(json("5"));

        change(column("String"), json("'3'"), price).make();

        assertThat(data.tables().get(TABLE).columns()).containsExactly(price);
        assertThat(valueOf("a", price)).isEqualTo(json("3"));
        assertThat(valueOf("b", price).isNull()).isTrue();
    }

    @Test
    void aLongPreviewReportsAsItGoesAndCanBeStopped() {
        TypeChange change = change(column("String"), json("'1'"), column("Number"));
        data.store()
                .change(transaction -> IntStream.range(0, 12_000)
                        .forEach(number ->
                                transaction.insert(TABLE, object("{value: 'x'}").put("objectId", "r" + number))));

        TypeChange.Preview stopped = change.preview(soFar -> false);
        TypeChange.Preview whole = change.preview(soFar -> true);

        assertThat(stopped.isComplete()).isFalse();
        assertThat(stopped.records()).isEqualTo(5000);
        assertThat(whole.lost()).isEqualTo(12_000);
        assertThat(whole.examples()).hasSize(50);
    }
}
