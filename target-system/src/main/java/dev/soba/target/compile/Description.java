package dev.soba.target.compile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Json;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * An {@code AppSpec} that is not written out yet.
 *
 * @param shared all its members, with nothing in {@code components}
 */
record Description(ObjectNode shared, Map<String, CompiledComponent> components) {
    private static final String EARLIER = "sobaEarlier";

    String literal() {
        return literalWith((name, component) -> component.spec());
    }

    /** A function that makes this spec out of an earlier one, and is only as long as what differs. */
    String functionOf(Description earlier) {
        String literal = literalWith((name, component) -> {
            CompiledComponent was = earlier.components.get(name);
            return was == null ? component.spec() : component.specFrom(was, EARLIER + "[" + Json.of(name) + "]");
        });
        return "({components:" + EARLIER + "})=>(" + literal + ")";
    }

    boolean saysTheSameAs(Description other) {
        return shared.equals(other.shared)
                && components.size() == other.components.size()
                && components.entrySet().stream().allMatch(entry -> {
                    CompiledComponent counterpart = other.components.get(entry.getKey());
                    return counterpart != null && counterpart.saysTheSameAs(entry.getValue());
                });
    }

    private String literalWith(BiFunction<String, CompiledComponent, JsonNode> specOf) {
        ObjectNode app = JsonNodeFactory.instance.objectNode().setAll(shared);
        ObjectNode specs = app.putObject("components");
        components.forEach((name, component) -> specs.set(name, specOf.apply(name, component)));
        return JavaScript.literal(app);
    }
}
