package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.store.Snapshot;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes stored records as one caller may see them. */
public final class Presenter {
    private static final int MOST_INCLUDED = 20_000;

    private final Access access;
    private final Optional<Snapshot> source;
    private int included;

    /** A presenter that includes nothing. */
    public Presenter(Access access) {
        this.access = access;
        source = Optional.empty();
    }

    Presenter(Access access, Snapshot snapshot) {
        this.access = access;
        source = Optional.of(snapshot);
    }

    public ObjectNode present(Table table, JsonNode record, View view) {
        Set<String> hidden = access.hiddenFields(table, record);
        ObjectNode shown = JsonNodeFactory.instance.objectNode();
        for (Column column : Managed.COLUMNS) {
            JsonNode value = record.path(column.name());
            if (!value.isNull() && !value.isMissingNode()) {
                shown.set(column.name(), value);
            }
        }
        for (Column column : table.columns()) {
            if (!hidden.contains(column.name()) && view.shows(column.name())) {
                JsonNode value = field(table, column, record, view);
                if (!value.isMissingNode() && !(value.isNull() && view.dialect() == Dialect.PARSE)) {
                    shown.set(column.name(), value);
                }
            }
        }
        return shown;
    }

    /** Gives an address to each file inside a value that is stored by its name alone. */
    public static JsonNode withFileAddresses(JsonNode value, String filesAddress) {
        if (filesWithoutAddress(value).isEmpty()) {
            return value;
        }
        JsonNode copy = value.deepCopy();
        filesWithoutAddress(copy)
                .forEach(file -> file.setAll(file(file.path("name").asText(), filesAddress)));
        return copy;
    }

    private static List<ObjectNode> filesWithoutAddress(JsonNode value) {
        return Typed.filesWithin(value).filter(file -> !file.has("url")).toList();
    }

    private JsonNode field(Table table, Column column, JsonNode record, View view) {
        JsonNode value = record.path(column.name());
        return switch (column.type()) {
            case POINTER ->
                value.isTextual() && view.includes(column)
                        ? follow(column.target(), value.asText(), view.inside(column.name()))
                                .orElseGet(() -> value(column, value, view))
                        : value(column, value, view);
            case ARRAY ->
                withFileAddresses(
                        value.isArray() && view.includes(column)
                                ? followItems(value, view.inside(column.name()))
                                : value,
                        view.filesAddress());
            case OBJECT -> withFileAddresses(value, view.filesAddress());
            case RELATION -> relation(table, column, Managed.idOf(record), view);
            default -> value(column, value, view);
        };
    }

    /** One stored value in the view's dialect. */
    static JsonNode value(Column column, JsonNode value, View view) {
        if (!value.isTextual()) {
            return value;
        }
        boolean typed = view.dialect() == Dialect.PARSE;
        return switch (column.type()) {
            case DATE -> typed ? Typed.date(value.asText()) : value;
            case POINTER -> typed ? Typed.pointer(column.target(), value.asText()) : value;
            case FILE -> file(value.asText(), view.filesAddress());
            default -> value;
        };
    }

    public static ObjectNode file(String name, String filesAddress) {
        return Typed.of(ColumnType.FILE)
                .put("name", name)
                .put(
                        "url",
                        filesAddress
                                + URLEncoder.encode(name, StandardCharsets.UTF_8)
                                        .replace("+", "%20"));
    }

    private JsonNode relation(Table table, Column column, String id, View view) {
        if (view.dialect() == Dialect.PARSE) {
            return Typed.of(ColumnType.RELATION).put(Typed.CLASS_NAME, column.target());
        }
        if (!view.includes(column)) {
            return MissingNode.getInstance();
        }
        ArrayNode records = JsonNodeFactory.instance.arrayNode();
        source.stream()
                .flatMap(snapshot -> snapshot.related(table.name(), column.name(), id).stream())
                .forEach(target -> follow(column.target(), target, view.inside(column.name()))
                        .ifPresent(records::add));
        return records;
    }

    private JsonNode followItems(JsonNode array, View view) {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        for (JsonNode item : array) {
            boolean points = Typed.kindOf(item).equals(ColumnType.POINTER.id());
            items.add(
                    points
                            ? follow(item.path(Typed.CLASS_NAME).asText(), Managed.idOf(item), view)
                                    .orElse(item)
                            : item);
        }
        return items;
    }

    /** Empty if the record is gone or the caller may not read it. The pointer then stays as it is. */
    private Optional<JsonNode> follow(String name, String id, View view) {
        if (++included > MOST_INCLUDED) {
            throw Reason.TOO_LARGE.because(
                    "The answer would include more than the limit of %d records. Ask for a smaller page."
                            .formatted(MOST_INCLUDED));
        }
        return source.flatMap(snapshot -> snapshot.schema()
                .table(name)
                .filter(table -> !SystemTables.isHidden(name))
                .flatMap(table -> snapshot.get(name, id)
                        .filter(record -> access.allows(table, Action.GET, record))
                        .map(record -> marked(present(table, record, view), name, view))));
    }

    private static JsonNode marked(ObjectNode record, String table, View view) {
        return view.dialect() == Dialect.PARSE
                ? record.put(Typed.KIND, "Object").put(Typed.CLASS_NAME, table)
                : record;
    }
}
