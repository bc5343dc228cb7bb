package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Holds one value of a fixed type. */
final class Holder extends RunningNode {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "String",
            place -> new Holder(place, "", Values::text),
            "Number",
            place -> new Holder(place, 0.0, Values::number),
            "Boolean",
            place -> new Holder(place, false, Values::truthy));

    private final UnaryOperator<Object> convert;

    private Holder(Place place, Object empty, UnaryOperator<Object> convert) {
        super(place);
        this.convert = value -> value == Nothing.UNDEFINED ? empty : convert.apply(value);
        startWith("savedValue", empty);
        startWith("length", 0.0);
    }

    @Override
    protected void receive(String port, Object value) {
        if (port.equals("value") && !isWired("saveValue")) {
            hold();
        }
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("saveValue")) {
            defer();
        }
    }

    @Override
    protected void act() {
        hold();
        pulse("stored");
    }

    private void hold() {
        Object value = convert.apply(input("value"));
        if (sendChange("savedValue", value)) {
            if (value instanceof String text) {
                send("length", (double) text.length());
            }
            pulse("changed");
        }
    }
}
