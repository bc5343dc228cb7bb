package dev.soba.target.compile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.soba.core.json.Json;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes JSON values, with code among them, as a JavaScript literal. */
final class JavaScript {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z_$][\\w$]*");

    private record Code(String text) {}

    private JavaScript() {}

    /** A value that is written as it is. */
    static JsonNode code(String text) {
        return new POJONode(new Code(text));
    }

    static String literal(JsonNode value) {
        if (value instanceof POJONode wrapper && wrapper.getPojo() instanceof Code code) {
            return code.text();
        }
        if (value.isArray()) {
            return value.valueStream().map(JavaScript::literal).collect(Collectors.joining(",", "[", "]"));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(member -> key(member.getKey()) + ":" + literal(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return value.toString();
    }

    private static String key(String name) {
        // Written plainly, this one key would set the object's prototype.
        if (name.equals("__proto__")) {
            return "[\"__proto__\"]";
        }
        return BARE_KEY.matcher(name).matches() ? name : Json.of(name).toString();
    }
}
