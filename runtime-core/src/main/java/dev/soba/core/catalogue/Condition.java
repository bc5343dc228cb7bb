package dev.soba.core.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;

/** A test of a node's settings that decides whether one of its ports applies. */
@FunctionalInterface
public interface Condition {
    Condition ALWAYS = valueOf -> true;

    /** Tests the values of ports, each being the node's own, else its variant's, else the default. */
    boolean holds(Function<String, JsonNode> valueOf);

    static Condition is(String port, String... values) {
        List<String> accepted = List.of(values);
        return valueOf -> accepted.contains(valueOf.apply(port).asText());
    }

    static Condition isOn(String port) {
        return valueOf -> valueOf.apply(port).asBoolean();
    }

    default Condition negate() {
        return valueOf -> !holds(valueOf);
    }

    default Condition and(Condition other) {
        return valueOf -> holds(valueOf) && other.holds(valueOf);
    }

    default Condition or(Condition other) {
        return valueOf -> holds(valueOf) || other.holds(valueOf);
    }
}
