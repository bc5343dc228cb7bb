package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as a collection, described both as PocketBase 0.22 and as 0.23 and later read it. Each ignores the other's part. */
final class PocketBaseCollection {
    private static final List<String> RESERVED =
            List.of("id", "created", "updated", "collectionId", "collectionName", "expand", "null", "true", "false");
    private static final List<String> RESERVED_FOR_USERS = List.of(
            "emailVisibility",
            "verified",
            "tokenKey",
            "passwordHash",
            "passwordConfirm",
            "oldPassword",
            "lastResetSentAt",
            "lastVerificationSentAt",
            "lastLoginAlertSentAt");
    private static final Map<String, String> BUILT_IN =
            Map.of(Managed.CREATED_AT, "created", Managed.UPDATED_AT, "updated");
    private static final Map<String, String> BUILT_IN_FOR_USERS = Map.of(
            SystemTables.USERNAME, "username", SystemTables.EMAIL, "email", SystemTables.EMAIL_VERIFIED, "verified");
    private static final int ID_LENGTH = 15;
    private static final int LARGEST_JSON = 20_000_000;

    private final Dump dump;
    private final Table table;
    private final String name;
    private final Map<String, String> builtIn = new HashMap<>(BUILT_IN);
    private final Map<Column, String> fields = new LinkedHashMap<>();

    PocketBaseCollection(Dump dump, Table table, FreeNames names) {
        this.dump = dump;
        this.table = table;
        name = names.take(
                SystemTables.isVisible(table.name())
                        ? "app" + table.name().toLowerCase(Locale.ROOT) + "s"
                        : plain(table.name()).replaceFirst("(?i)^sqlite_", "t_$0"));
        if (isUsers()) {
            builtIn.putAll(BUILT_IN_FOR_USERS);
        }
        FreeNames free =
                new FreeNames(Stream.of(RESERVED, builtIn.values(), isUsers() ? RESERVED_FOR_USERS : List.<String>of())
                        .flatMap(Collection::stream)
                        .toList());
        table.allColumns()
                .forEach(column -> fields.put(
                        column,
                        builtIn.containsKey(column.name())
                                ? builtIn.get(column.name())
                                : free.take(plain(column.name()))));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W", "_")
                .replaceAll("(?i)_via_", "_by_")
                .replaceFirst("^_", "x_");
    }

    /** PocketBase's ids have another form. Made from Soba's, they keep pointers whole. */
    static String idOf(String table, String id) {
        return UUID.nameUUIDFromBytes((table + "/" + id).getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(32 - ID_LENGTH);
    }

    Table table() {
        return table;
    }

    String name() {
        return name;
    }

    private boolean isUsers() {
        return table.name().equals(SystemTables.USER);
    }

    ObjectNode describe() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", idOf(table.name(), ""))
                .put("name", name)
                .put("type", isUsers() ? "auth" : "base");
        ArrayNode before = json.putArray("schema");
        ArrayNode since = json.putArray("fields");
        fields.forEach((column, field) -> {
            if (!builtIn.containsKey(column.name())) {
                before.add(field(column, field).set("options", optionsOf(column)));
                since.add(field(column, field).setAll(optionsOf(column)));
            } else if (column.type() == ColumnType.DATE) {
                since.addObject()
                        .put("name", field)
                        .put("type", "autodate")
                        .put("onCreate", true)
                        .put("onUpdate", column.name().equals(Managed.UPDATED_AT));
            } else if (field.equals(SystemTables.USERNAME)) {
                since.add(field(column, field));
            }
        });
        if (isUsers()) {
            json.putObject("options")
                    .put("allowUsernameAuth", true)
                    .put("allowEmailAuth", true)
                    .put("minPasswordLength", 8);
        }
        indexes().forEach(json.putArray("indexes")::add);
        // PocketBase has no rights on single records or fields, so such a table stays with the admins.
        boolean locked = dump.anyRecord(table, Dump.isSet(Managed.ACL, true))
                || table.rules()
                        .filter(rules -> !rules.protectedFields().isEmpty())
                        .isPresent()
                || isUsers();
        Rules rules = table.rules().filter(set -> !locked).orElse(Rules.CLOSED);
        return json.put("listRule", ruleOf(rules.grant(Action.FIND)))
                .put("viewRule", ruleOf(rules.grant(Action.GET)))
                .put("createRule", ruleOf(rules.grant(Action.CREATE)))
                .put("updateRule", ruleOf(rules.grant(Action.UPDATE)))
                .put("deleteRule", ruleOf(rules.grant(Action.DELETE)));
    }

    private ObjectNode field(Column column, String field) {
        String type = typeOf(column);
        // There, "required" refuses 0 and false.
        boolean required = column.required() && !type.equals("number") && !type.equals("bool");
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", idOf(table.name(), "field " + field))
                .put("name", field)
                .put("type", type)
                .put("required", required);
    }

    private String typeOf(Column column) {
        return switch (column.type()) {
            case STRING, FILE -> "text";
            case NUMBER -> "number";
            case BOOLEAN -> "bool";
            case DATE -> "date";
            case OBJECT, ARRAY, GEO_POINT -> "json";
            case POINTER -> dump.hasTargetOf(column) ? "relation" : "text";
            case RELATION -> dump.hasTargetOf(column) ? "relation" : "json";
        };
    }

    private ObjectNode optionsOf(Column column) {
        ObjectNode options = JsonNodeFactory.instance.objectNode();
        return switch (typeOf(column)) {
            case "json" -> options.put("maxSize", LARGEST_JSON);
            case "relation" ->
                options.put("collectionId", idOf(column.target(), ""))
                        .put("maxSelect", column.type() == ColumnType.POINTER ? 1 : Integer.MAX_VALUE);
            default -> options;
        };
    }

    private List<String> indexes() {
        List<Index> all = Stream.concat(
                        table.columns().stream()
                                .filter(column -> column.unique() && !builtIn.containsKey(column.name()))
                                .map(column -> new Index(column.name(), List.of(column.name()), true)),
                        table.indexes().stream())
                .toList();
        return IntStream.range(0, all.size())
                .mapToObj(place -> {
                    Index index = all.get(place);
                    List<Column> columns =
                            index.fields().stream().map(table::requireColumn).toList();
                    // What is empty is stored as '' or 0, and may occur many times.
                    String filled = columns.stream()
                            .map(column -> "`%s` != %s"
                                    .formatted(
                                            fields.get(column), emptyOf(column).isTextual() ? "''" : "0"))
                            .collect(Collectors.joining(" AND ", " WHERE ", ""));
                    return "CREATE %sINDEX `idx_%s` ON `%s` (%s)%s"
                            .formatted(
                                    index.unique() ? "UNIQUE " : "",
                                    idOf(table.name(), "index " + place),
                                    name,
                                    columns.stream()
                                            .map(column -> "`" + fields.get(column) + "`")
                                            .collect(Collectors.joining(", ")),
                                    index.unique() ? filled : "");
                })
                .toList();
    }

    /** Null leaves the action to the admins, which is also where roles and single users end up. */
    private @Nullable String ruleOf(Rules.Grant grant) {
        if (grant.audiences().contains(Rules.EVERYONE)) {
            return "";
        }
        String loggedIn = "@request.auth.id != \"\"";
        if (grant.ownerFields().isEmpty()) {
            return grant.audiences().contains(Rules.LOGGED_IN) ? loggedIn : null;
        }
        String owners = grant.ownerFields().stream()
                .map(table::requireColumn)
                .filter(column -> column.type() == ColumnType.POINTER)
                .map(column -> fields.get(column) + " = @request.auth.id")
                .collect(Collectors.joining(" || "));
        return owners.isEmpty() ? null : "%s && (%s)".formatted(loggedIn, owners);
    }

    /** A record as a row of the collection's table. */
    ObjectNode rowOf(JsonNode record) {
        ObjectNode row = JsonNodeFactory.instance.objectNode().put("id", idOf(table.name(), Managed.idOf(record)));
        fields.forEach((column, field) -> row.set(field, valueOf(column, record.path(column.name()))));
        return row;
    }

    private JsonNode valueOf(Column column, JsonNode value) {
        if (value.isNull()) {
            return emptyOf(column);
        }
        return switch (typeOf(column)) {
            case "date" -> TextNode.valueOf(value.asText().replace('T', ' '));
            case "json" -> TextNode.valueOf(value.toString());
            case "relation" ->
                TextNode.valueOf(
                        value.isTextual()
                                ? idOf(column.target(), value.asText())
                                : value.valueStream()
                                        .map(id -> '"' + idOf(column.target(), id.asText()) + '"')
                                        .collect(Collectors.joining(",", "[", "]")));
            default -> value;
        };
    }

    private JsonNode emptyOf(Column column) {
        return switch (typeOf(column)) {
            case "number" -> StoredValues.number(0);
            case "bool" -> BooleanNode.FALSE;
            case "json" -> NullNode.getInstance();
            default -> TextNode.valueOf("");
        };
    }
}
