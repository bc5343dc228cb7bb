package dev.soba.backend.transfer;

import static dev.soba.backend.TestJson.object;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Tables whose names and values have tripped up exports. */
public final class AwkwardData {
    public static final String TABLE = "Größe - select";
    public static final List<String> TEXTS = List.of(
            "",
            " ",
            "plain",
            "plain ",
            "O'Neil; DROP TABLE x; --",
            "say \"hi\", twice",
            "back\\slash\\",
            "two\r\nlines\n",
            "\\.\n/*",
            "蕎麦 🍜",
            "=1+1",
            "'=1+1",
            "'",
            " +x",
            "-",
            "@home",
            "\tx",
            "007",
            "12",
            "1,5",
            "true",
            "NULL",
            "[1]",
            "{}",
            "[draft]",
            "2026-03-01",
            "03/04/2026",
            "$$ ` ? :a %s {:p0}",
            "\u2028");

    private AwkwardData() {}

    public static Table shape(String name) {
        return Table.named(
                        name,
                        Column.of("order", ColumnType.STRING).withDefault(TextNode.valueOf("it's\nnew")),
                        Column.of("xmin", ColumnType.NUMBER),
                        Column.of("long", ColumnType.NUMBER),
                        Column.of("is on", ColumnType.BOOLEAN),
                        Column.of("created", ColumnType.DATE),
                        Column.of("名前", ColumnType.OBJECT),
                        Column.of("id", ColumnType.ARRAY),
                        Column.of("owner", ColumnType.POINTER, SystemTables.USER),
                        Column.of("links", ColumnType.RELATION, TABLE),
                        Column.of("file", ColumnType.FILE),
                        Column.of("place", ColumnType.GEO_POINT),
                        Column.of("code", ColumnType.STRING).withRequired(true).withUnique(true))
                .with(new Index("by order", List.of("order", "xmin"), false));
    }

    /** One record for each text. The first has all values, and the others lack some. */
    public static void fill(BackendData data, Random random) {
        data.tables().create(shape(TABLE));
        String user = Managed.idOf(data.records()
                .apply(Caller.ADMIN, Write.create(SystemTables.USER, object("{username: 'ada'}")), View.PLAIN));
        List<String> ids = new ArrayList<>();
        for (String text : TEXTS) {
            ObjectNode values = object("{}")
                    .put("order", text + (random.nextBoolean() ? "" : TEXTS.get(random.nextInt(TEXTS.size()))))
                    .put("xmin", random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30))
                    .put("long", random.nextLong() >> (ids.isEmpty() ? 0 : random.nextInt(64)))
                    .put("is on", random.nextBoolean())
                    .put(
                            "created",
                            Times.format(
                                    Instant.ofEpochMilli(random.nextLong(-2_000_000_000_000L, 4_000_000_000_000L))))
                    .put("owner", random.nextBoolean() ? user : "gone")
                    .put("file", "a b.png");
            values.putObject("名前").put(text, text).putArray("list").add(1.5).addNull();
            values.putArray("id").add(text);
            values.set("place", new GeoPoint(-33.5, random.nextInt(180)).toJson());
            values.properties()
                    .forEach(field -> field.setValue(
                            !ids.isEmpty() && random.nextInt(5) == 0 ? NullNode.getInstance() : field.getValue()));
            String id = Managed.idOf(data.records()
                    .apply(Caller.ADMIN, Write.create(TABLE, values.put("code", "#" + text)), View.PLAIN));
            ids.add(id);
            data.store()
                    .change(transaction -> transaction.relate(
                            TABLE, "links", id, ids.subList(0, Math.min(ids.size(), random.nextInt(3)))));
        }
    }

    public static List<ObjectNode> records(BackendData data, String table) {
        List<ObjectNode> records = new ArrayList<>();
        return data.store().read(snapshot -> {
            try {
                WholeRecords.forEach(
                        snapshot, snapshot.schema().require(table), Query.where(Filter.EVERYTHING), records::add);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return records;
        });
    }
}
