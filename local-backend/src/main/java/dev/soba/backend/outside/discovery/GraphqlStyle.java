package dev.soba.backend.outside.discovery;

import dev.soba.backend.outside.discovery.Introspection.Member;
import dev.soba.core.json.Fields;
import java.util.List;

/** How one maker's GraphQL API offers one table. */
interface GraphqlStyle {
    String tableName();

    /** The type of its records. */
    String rowType();

    /** Empty if no single field tells its records apart. */
    String primaryKey();

    /** The fields that a new record may have, or none if the API does not say. */
    List<Member> inputs();

    /** The documents that the adapter sends, in which {@code ...F} stands for the table's fields. */
    Fields operations();

    /** A query that gives a list, in an API of no known maker. */
    record Plain(Introspection api, Member list) implements GraphqlStyle {
        @Override
        public String tableName() {
            return list.name();
        }

        @Override
        public String rowType() {
            return list.type();
        }

        @Override
        public String primaryKey() {
            List<Member> fields = api.membersOf(rowType());
            return Introspection.named(fields, "id")
                    .or(() -> fields.stream()
                            .filter(field -> field.type().equals("ID") && !field.isList())
                            .findFirst())
                    .map(Member::name)
                    .orElse("");
        }

        @Override
        public List<Member> inputs() {
            return List.of();
        }

        @Override
        public Fields operations() {
            return Fields.EMPTY
                    .with("style", "plain")
                    .with("filter", "none")
                    .with("list", "{result:%s{...F}}".formatted(list.name()));
        }
    }
}
