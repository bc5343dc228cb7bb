package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.outside.discovery.Introspection.Member;
import dev.soba.core.json.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table as PostGraphile offers it. Its parts are found by their types, since plugins change their names. */
record PostGraphileStyle(Introspection api, Member list) implements GraphqlStyle {
    static boolean offers(Introspection api, Member query) {
        return Stream.of("first", "offset", "orderBy")
                        .allMatch(name -> query.argument(name).isPresent())
                && Introspection.named(api.membersOf(query.type()), "nodes")
                        .filter(nodes -> nodes.holds("OBJECT"))
                        .isPresent();
    }

    @Override
    public String tableName() {
        return rowType();
    }

    @Override
    public String rowType() {
        return Introspection.named(api.membersOf(list.type()), "nodes")
                .orElseThrow()
                .type();
    }

    /** Each unique column has a query for one record, and the primary key is not marked among them. */
    @Override
    public String primaryKey() {
        String row = rowType();
        List<String> keys = api.queries().stream()
                .filter(query -> query.type().equals(row)
                        && !query.isList()
                        && query.arguments().size() == 1)
                .map(query -> query.arguments().get(0).name())
                .filter(name -> !name.equals("nodeId")
                        && Introspection.named(api.membersOf(row), name)
                                .filter(Member::isRequired)
                                .isPresent())
                .toList();
        return keys.contains("id") ? "id" : keys.stream().findFirst().orElse("");
    }

    @Override
    public List<Member> inputs() {
        return api.membersOf(rowType() + "Input");
    }

    @Override
    public Fields operations() {
        Optional<Member> where = list.argument("filter").or(() -> list.argument("condition"));
        String orderType = list.argument("orderBy").orElseThrow().type();
        ObjectNode operations = JsonNodeFactory.instance
                .objectNode()
                .put("style", "postgraphile")
                .put(
                        "filter",
                        where.map(argument -> argument.name().equals("filter") ? "full" : "equality")
                                .orElse("none"))
                .put(
                        "list",
                        "query(%s$order:[%s!],$limit:Int,$offset:Int){result:%s(%sorderBy:$order,first:$limit,offset:$offset){rows:nodes{...F} total:totalCount}}"
                                .formatted(
                                        where.map(argument -> "$where:" + argument.type() + ",")
                                                .orElse(""),
                                        orderType,
                                        list.name(),
                                        where.map(argument -> argument.name() + ":$where,")
                                                .orElse("")));
        String row = rowType();
        String key = primaryKey();
        for (Member mutation : api.mutations()) {
            api.membersOf(mutation.type()).stream()
                    .filter(field -> field.type().equals(row))
                    .findFirst()
                    .ifPresent(result -> addMutation(operations, mutation, result, key));
        }
        operations.set("order", sortable(api.valuesOf(orderType)));
        return Fields.of(operations);
    }

    private void addMutation(ObjectNode operations, Member mutation, Member result, String keyName) {
        List<Member> input =
                mutation.argument("input").map(argument -> api.membersOf(argument.type())).orElse(List.of()).stream()
                        .filter(Member::isRequired)
                        .toList();
        Optional<Member> key = Introspection.named(input, keyName);
        Optional<Member> data =
                input.stream().filter(field -> field.holds("INPUT_OBJECT")).findFirst();
        // The payload of another table's mutation may also lead to this one, by a foreign key.
        String verb = mutation.name()
                .replaceFirst("^(create|update|delete)" + Pattern.quote(rowType()) + "(By[A-Z].*)?$", "$1");
        boolean fits = switch (verb) {
            case "create" -> data.isPresent() && input.size() == 1;
            case "update" -> data.isPresent() && key.isPresent() && input.size() == 2;
            case "delete" -> key.isPresent() && input.size() == 1;
            default -> false;
        };
        if (fits) {
            List<String> variables = new ArrayList<>();
            List<String> members = new ArrayList<>();
            key.ifPresent(field -> {
                variables.add("$id:" + field.type() + "!");
                members.add(field.name() + ":$id");
            });
            data.ifPresent(field -> {
                variables.add("$data:" + field.type() + "!");
                members.add(field.name() + ":$data");
            });
            operations.put(
                    verb,
                    "mutation(%s){result:%s(input:{%s}){row:%s{...F}}}"
                            .formatted(
                                    String.join(",", variables),
                                    mutation.name(),
                                    String.join(",", members),
                                    result.name()));
        }
    }

    private ObjectNode sortable(List<String> orders) {
        ObjectNode sortable = JsonNodeFactory.instance.objectNode();
        for (Member field : api.membersOf(rowType())) {
            orders.stream()
                    .filter(order ->
                            order.replace("_", "").equalsIgnoreCase(field.name().replace("_", "") + "ASC"))
                    .findFirst()
                    .ifPresent(order -> sortable.put(field.name(), order.replaceFirst("_ASC$", "")));
        }
        return sortable;
    }
}
