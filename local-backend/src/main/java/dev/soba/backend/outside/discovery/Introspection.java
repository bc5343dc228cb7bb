package dev.soba.backend.outside.discovery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a GraphQL API says of itself. */
final class Introspection {
    static final String QUERY = """
            {__schema{queryType{name} mutationType{name} types{kind name enumValues{name} inputFields{...Input}
            fields{name args{...Input} type{...Type}}}}}
            fragment Input on __InputValue{name defaultValue type{...Type}}
            fragment Type on __Type{kind name ofType{kind name ofType{kind name ofType{kind name ofType{kind name ofType{kind name}}}}}}""";

    private final JsonNode schema;
    private final Map<String, JsonNode> types = new HashMap<>();

    /** A field, an argument or a field of an input. */
    record Member(JsonNode json) {
        String name() {
            return json.path("name").asText();
        }

        private Stream<JsonNode> layers() {
            return Stream.iterate(json.path("type"), JsonNode::isObject, type -> type.path("ofType"));
        }

        private JsonNode core() {
            return layers().reduce(Json.MISSING, (outer, inner) -> inner);
        }

        /** Without list brackets and exclamation marks. */
        String type() {
            return core().path("name").asText();
        }

        boolean holds(String kind) {
            return core().path("kind").asText().equals(kind);
        }

        boolean isList() {
            return layers().anyMatch(type -> type.path("kind").asText().equals("LIST"));
        }

        boolean isRequired() {
            return json.at("/type/kind").asText().equals("NON_NULL") && !json.hasNonNull("defaultValue");
        }

        List<Member> arguments() {
            return json.path("args").valueStream().map(Member::new).toList();
        }

        Optional<Member> argument(String name) {
            return named(arguments(), name);
        }

        boolean needsNoArgument() {
            return arguments().stream().noneMatch(Member::isRequired);
        }
    }

    Introspection(JsonNode schema) {
        this.schema = schema;
        schema.path("types").forEach(type -> types.put(type.path("name").asText(), type));
    }

    static Optional<Member> named(List<Member> members, String name) {
        return members.stream().filter(member -> member.name().equals(name)).findFirst();
    }

    List<Member> queries() {
        return membersOf(schema.at("/queryType/name").asText());
    }

    List<Member> mutations() {
        return membersOf(schema.at("/mutationType/name").asText());
    }

    List<Member> membersOf(String typeName) {
        JsonNode type = types.getOrDefault(typeName, Json.MISSING);
        return Stream.concat(
                        type.path("fields").valueStream(),
                        type.path("inputFields").valueStream())
                .map(Member::new)
                .toList();
    }

    List<String> valuesOf(String enumName) {
        return types.getOrDefault(enumName, Json.MISSING).path("enumValues").findValuesAsText("name");
    }
}
