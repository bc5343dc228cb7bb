package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.outside.discovery.Introspection.Member;
import dev.soba.core.json.Fields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table as Hasura offers it, under its default names. */
record HasuraStyle(Introspection api, Member list) implements GraphqlStyle {
    static boolean offers(Member query) {
        return query.isList()
                && query.name().equals(query.type())
                && Stream.of("where", "order_by", "limit", "offset")
                        .allMatch(name -> query.argument(name).isPresent());
    }

    @Override
    public String tableName() {
        return list.name();
    }

    @Override
    public String rowType() {
        return list.type();
    }

    private Optional<Member> key() {
        return Introspection.named(api.queries(), tableName() + "_by_pk")
                .map(Member::arguments)
                .filter(keys -> keys.size() == 1)
                .map(keys -> keys.get(0));
    }

    @Override
    public String primaryKey() {
        return key().map(Member::name).orElse("");
    }

    @Override
    public List<Member> inputs() {
        return api.membersOf(tableName() + "_insert_input");
    }

    @Override
    public Fields operations() {
        Map<String, String> documents = new LinkedHashMap<>();
        boolean isCounted =
                Introspection.named(api.queries(), tableName() + "_aggregate").isPresent();
        documents.put(
                "list",
                "query($where:<T>_bool_exp,$order:[<T>_order_by!],$limit:Int,$offset:Int){result:<T>(where:$where,order_by:$order,limit:$limit,offset:$offset){...F}"
                        + (isCounted ? " counted:<T>_aggregate(where:$where){aggregate{total:count}}}" : "}"));
        if (hasMutation("insert_<T>_one")) {
            documents.put("create", "mutation($data:<T>_insert_input!){result:insert_<T>_one(object:$data){...F}}");
        }
        key().ifPresent(key -> {
            if (hasMutation("update_<T>_by_pk")) {
                documents.put(
                        "update",
                        "mutation($id:%s!,$data:<T>_set_input!){result:update_<T>_by_pk(pk_columns:{%s:$id},_set:$data){...F}}"
                                .formatted(key.type(), key.name()));
            }
            if (hasMutation("delete_<T>_by_pk")) {
                documents.put(
                        "delete",
                        "mutation($id:%s!){result:delete_<T>_by_pk(%s:$id){...F}}".formatted(key.type(), key.name()));
            }
        });
        ObjectNode operations =
                JsonNodeFactory.instance.objectNode().put("style", "hasura").put("filter", "full");
        documents.forEach((name, document) -> operations.put(name, document.replace("<T>", tableName())));
        return Fields.of(operations);
    }

    private boolean hasMutation(String pattern) {
        return Introspection.named(api.mutations(), pattern.replace("<T>", tableName()))
                .isPresent();
    }
}
