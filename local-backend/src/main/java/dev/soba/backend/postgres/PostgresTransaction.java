package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.sql.Relations;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.SqlTransaction;
import dev.soba.backend.sql.StoredSchema;
import dev.soba.backend.store.Load;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A transaction on tables that are laid out as {@link RecordTable} says. */
final class PostgresTransaction extends SqlTransaction {
    private static final int ROWS_AT_ONCE = 1000;
    private static final int CHARACTERS_AT_ONCE = 4 << 20;

    private final Link link;

    PostgresTransaction(Link link, StoredSchema stored) {
        super(link, stored);
        this.link = link;
    }

    Link link() {
        return link;
    }

    @Override
    public Optional<ObjectNode> get(String table, String id) {
        return first(table, Filter.equalTo(Managed.ID, id));
    }

    @Override
    public void forEach(String table, Query query, Consumer<ObjectNode> action) {
        List<Column> columns = Rows.storedColumns(schema().require(table));
        link.forEach(
                new Sql("SELECT \"objectId\", fields").add(search(table).from(query)),
                row -> action.accept(Documents.recordOf(link.text(row, 1), row.getString(2), columns)));
    }

    @Override
    public long count(String table, Filter filter) {
        return link.number(new Sql("SELECT count(*)").add(search(table).from(filter)));
    }

    private Search search(String table) {
        return new Search(link, schema(), table, new Matching());
    }

    @Override
    protected Sql addTable(Sql sql, String table) {
        return sql.name(RecordTable.nameOf(table));
    }

    @Override
    protected void createTable(Table table) {
        new RecordTable(table).create(link);
    }

    @Override
    protected void alterTable(Table before, Table after) {
        new RecordTable(after).reshapeFrom(link, before, key -> false, () -> {
            Rows.columnsOnlyIn(before, after).forEach(column -> empty(after, column));
            for (Column column : Rows.columnsOnlyIn(after, before)) {
                if (!column.defaultValue().isNull()) {
                    link.execute(setting(after, member(column.name(), column.defaultValue())));
                }
            }
        });
    }

    private void empty(Table table, Column column) {
        link.execute(
                column.type() == ColumnType.RELATION
                        ? Relations.of(new Sql("DELETE"), table.name(), column.name())
                        : setting(table, member(column.name(), NullNode.getInstance()))
                                .add(" WHERE " + Field.of(column).json() + " IS NOT NULL"));
    }

    private static ObjectNode member(String field, JsonNode value) {
        return JsonNodeFactory.instance.objectNode().set(field, value);
    }

    private static Sql setting(Table table, ObjectNode values) {
        return new RecordTable(table)
                .after("UPDATE ")
                .add(" SET fields = jsonb_strip_nulls(fields || ")
                .value(Documents.of(values))
                .add("::jsonb)");
    }

    @Override
    protected void moveTable(Table before, String to) {
        new RecordTable(before).rename(link, to);
    }

    @Override
    protected boolean mendPointersIn(Table table, String from, String to) {
        String mention = TextNode.valueOf(Typed.CLASS_NAME) + ":" + TextNode.valueOf(from);
        List<String> mended = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.ARRAY || column.type() == ColumnType.OBJECT) {
                Field field = Field.of(column);
                forEachValue(
                        table,
                        field,
                        new Sql("strpos(" + field.whole() + ", ").value(mention).add(") > 0"),
                        (id, value) -> {
                            updateRow(table, id, member(field.name(), Typed.withTableRenamed(value, from, to)));
                            mended.add(id);
                        });
            }
        }
        return !mended.isEmpty();
    }

    /** What the action writes is not among the values that it gets. */
    private void forEachValue(Table table, Field field, Sql condition, BiConsumer<String, JsonNode> action) {
        link.forEach(
                new RecordTable(table)
                        .after("SELECT \"objectId\", " + field.json() + " FROM ")
                        .add(" WHERE ")
                        .add(condition),
                row -> action.accept(link.text(row, 1), field.read(row, 2)));
    }

    @Override
    protected void moveColumn(Table before, Table after, String from, String to) {
        Field old = Field.of(before.requireColumn(from));
        if (old.type() == ColumnType.RELATION) {
            Relations.renameField(link, after.name(), from, to);
            return;
        }
        RecordTable records = new RecordTable(after);
        records.reshapeFrom(
                link,
                before,
                key -> false,
                () -> link.execute(records.after("UPDATE ")
                        .add(" SET fields = (fields - " + old.literal() + ") || jsonb_build_object(")
                        .value(to)
                        .add(", " + old.json() + ") WHERE " + old.json() + " IS NOT NULL")));
    }

    @Override
    protected void convertValues(Table before, Table after, String name, UnaryOperator<JsonNode> convert) {
        Field old = Field.of(before.requireColumn(name));
        boolean becomesRelation = after.requireColumn(name).type() == ColumnType.RELATION;
        BiConsumer<String, JsonNode> replace = (id, value) -> {
            JsonNode converted = convert.apply(value);
            updateRow(after, id, member(name, becomesRelation ? NullNode.getInstance() : converted));
            if (old.type() == ColumnType.RELATION) {
                link.execute(Relations.ownedBy(new Sql("DELETE"), after.name(), name, id));
            }
            if (becomesRelation) {
                relate(
                        after.name(),
                        name,
                        id,
                        converted.valueStream().map(JsonNode::asText).toList());
            }
        };
        new RecordTable(after).reshapeFrom(link, before, key -> key.fieldNames().contains(name), () -> {
            if (old.type() == ColumnType.RELATION) {
                forEachRelated(after.name(), name, (id, targets) -> {
                    ArrayNode ids = JsonNodeFactory.instance.arrayNode();
                    targets.forEach(ids::add);
                    replace.accept(id, ids);
                });
            } else {
                forEachValue(after, old, new Sql(old.json() + " IS NOT NULL"), replace);
            }
        });
    }

    @Override
    protected void insertRow(Table table, ObjectNode record) {
        execute(
                table,
                inserting(
                        table,
                        List.of(Managed.idOf(record)),
                        List.of(Documents.of(record).toString())));
    }

    private static Sql inserting(Table table, List<String> ids, List<String> documents) {
        return new RecordTable(table)
                .after("INSERT INTO ")
                .add(" (\"objectId\", fields) SELECT id, jsonb_strip_nulls(document) FROM unnest(")
                .value(Link.array(ids))
                .add("::text[], ")
                .value(Link.array(documents))
                .add("::jsonb[]) AS given (id, document)");
    }

    @Override
    protected void insertRows(Table table, Load load, Iterator<Load.Row> rows) {
        while (rows.hasNext()) {
            List<Long> numbers = new ArrayList<>();
            List<String> ids = new ArrayList<>();
            List<String> documents = new ArrayList<>();
            for (int size = 0; rows.hasNext() && ids.size() < ROWS_AT_ONCE && size < CHARACTERS_AT_ONCE; ) {
                Load.Row row = rows.next();
                ObjectNode record = load.shared().objectNode().setAll(load.shared());
                for (int place = 0; place < load.fields().size(); place++) {
                    record.set(load.fields().get(place), row.values().get(place));
                }
                String document = Documents.of(record).toString();
                numbers.add(row.number());
                ids.add(Managed.idOf(record));
                documents.add(document);
                size += document.length();
            }
            insertBatch(table, numbers, ids, documents);
        }
    }

    private void insertBatch(Table table, List<Long> numbers, List<String> ids, List<String> documents) {
        link.execute("SAVEPOINT batch");
        try {
            link.execute(inserting(table, ids, documents));
        } catch (Link.Duplicate somewhere) {
            // PostgreSQL does not say which row it refused.
            link.execute("ROLLBACK TO batch");
            for (int place = 0; place < ids.size(); place++) {
                try {
                    execute(table, inserting(table, List.of(ids.get(place)), List.of(documents.get(place))));
                } catch (RefusedException refusal) {
                    throw refusal.at("Row " + numbers.get(place));
                }
            }
        }
        link.execute("RELEASE batch");
    }

    @Override
    protected void updateRow(Table table, String id, ObjectNode values) {
        execute(table, setting(table, values).add(" WHERE \"objectId\" = ").value(id));
    }

    private void execute(Table table, Sql sql) {
        try {
            link.execute(sql);
        } catch (Link.Duplicate duplicate) {
            throw new RecordTable(table).refusalOf(duplicate);
        }
    }
}
