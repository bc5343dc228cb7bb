package dev.soba.backend.outside.discovery;

import dev.soba.backend.outside.discovery.Introspection.Member;
import dev.soba.core.json.Fields;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes tables of the lists that a GraphQL API offers. */
final class GraphqlTables {
    private final Introspection api;
    private final Map<String, GraphqlStyle> byName = new LinkedHashMap<>();
    private final Map<String, String> namesByType = new HashMap<>();

    GraphqlTables(Introspection api) {
        this.api = api;
        api.queries().stream()
                .filter(query -> query.holds("OBJECT") && query.needsNoArgument())
                .flatMap(query -> styleOf(query).stream())
                .forEach(style -> {
                    byName.putIfAbsent(style.tableName(), style);
                    namesByType.putIfAbsent(style.rowType(), style.tableName());
                });
    }

    private Optional<GraphqlStyle> styleOf(Member query) {
        if (PostGraphileStyle.offers(api, query)) {
            return Optional.of(new PostGraphileStyle(api, query));
        }
        if (HasuraStyle.offers(query)) {
            return Optional.of(new HasuraStyle(api, query));
        }
        return query.isList() ? Optional.of(new GraphqlStyle.Plain(api, query)) : Optional.empty();
    }

    List<OutsideTable> all() {
        return byName.values().stream()
                .map(this::tableOf)
                .filter(table -> !table.fields().isEmpty())
                .toList();
    }

    private OutsideTable tableOf(GraphqlStyle style) {
        List<Member> members = api.membersOf(style.rowType());
        List<Member> inputs = style.inputs();
        String key = style.primaryKey();
        List<OutsideField> fields = new ArrayList<>();
        for (Member member : members) {
            boolean isRelayId = style instanceof PostGraphileStyle
                    && member.name().equals("nodeId")
                    && member.type().equals("ID");
            if ((member.holds("SCALAR") || member.holds("ENUM")) && member.needsNoArgument() && !isRelayId) {
                boolean isKey = member.name().equals(key);
                String target = isKey || member.isList() ? "" : targetOf(member.name(), members);
                Optional<Member> input = Introspection.named(inputs, member.name());
                fields.add(Service.field(
                                member.name(),
                                target.isEmpty() ? kindOf(member) : FieldKind.RELATION_ONE,
                                member.type())
                        .with("required", input.filter(Member::isRequired).isPresent())
                        .with("unique", isKey)
                        .with("readOnly", !inputs.isEmpty() && input.isEmpty())
                        .with("relationTarget", target)
                        .withEnumValues(api.valuesOf(member.type())));
            }
        }
        return new OutsideTable(style.tableName(), key, fields, Fields.EMPTY.with("operations", style.operations()));
    }

    /** A foreign key, such as {@code authorId}, has a record beside it: {@code author} or {@code userByAuthorId}. */
    private String targetOf(String column, List<Member> members) {
        String suffix = "By" + column.substring(0, 1).toUpperCase(Locale.ROOT) + column.substring(1);
        String stem = column.replaceFirst("(_id|Id)$", "");
        return members.stream()
                .filter(member -> !member.isList()
                        && (member.name().endsWith(suffix) || member.name().equals(stem)))
                .flatMap(member -> Stream.ofNullable(namesByType.get(member.type())))
                .findFirst()
                .orElse("");
    }

    private static FieldKind kindOf(Member field) {
        if (field.isList()) {
            return FieldKind.ARRAY;
        }
        return switch (field.type().toLowerCase(Locale.ROOT)) {
            case "int", "smallint", "bigint" -> FieldKind.INTEGER;
            case "float", "float8", "bigfloat", "numeric", "decimal" -> FieldKind.FLOAT;
            case "boolean" -> FieldKind.BOOLEAN;
            case "date" -> FieldKind.DATE;
            case "datetime", "timestamp", "timestamptz" -> FieldKind.DATETIME;
            case "time", "timetz" -> FieldKind.TIME;
            case "json", "jsonb" -> FieldKind.JSON;
            case "uuid" -> FieldKind.UUID;
            default -> field.holds("ENUM") ? FieldKind.ENUM : FieldKind.STRING;
        };
    }
}
