package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;

/** Conditions, gates and the counter. */
final class Logic {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "Condition",
            Condition::new,
            "Inverter",
            Inverter::new,
            "And",
            And::new,
            "Or",
            Or::new,
            "Counter",
            Counter::new);

    private Logic() {}

    private static final class Condition extends RunningNode {
        Condition(Place place) {
            super(place);
            startWith("result", false);
            startWith("isfalse", true);
        }

        @Override
        protected void receive(String port, Object value) {
            if (port.equals("condition") && !isWired("eval")) {
                defer();
            }
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("eval")) {
                defer();
            }
        }

        @Override
        protected void act() {
            boolean holds = flag("condition");
            send("result", holds);
            send("isfalse", !holds);
            pulse(holds ? "ontrue" : "onfalse");
        }
    }

    private static final class Inverter extends RunningNode {
        Inverter(Place place) {
            super(place);
        }

        @Override
        protected void receive(String port, Object value) {
            if (value != Nothing.UNDEFINED) {
                send("result", !Values.truthy(value));
            }
        }
    }

    private static final class And extends Computed {
        And(Place place) {
            super(place);
        }

        @Override
        protected void act() {
            Collection<Object> values = prefixed("").values();
            sendChange("result", !values.isEmpty() && values.stream().allMatch(Values::truthy));
        }
    }

    private static final class Or extends Computed {
        Or(Place place) {
            super(place);
            startWith("result", false);
        }

        @Override
        protected void act() {
            sendChange("result", prefixed("").values().stream().anyMatch(Values::truthy));
        }
    }

    private static final class Counter extends RunningNode {
        private boolean seeded;

        Counter(Place place) {
            super(place);
            startWith("currentCount", 0.0);
        }

        /** Later values on a wire only say where Reset leads. */
        @Override
        protected void receive(String port, Object value) {
            if (port.equals("startValue") && !(seeded && isWired(port))) {
                seeded = true;
                count(setting(port));
            }
        }

        @Override
        protected void trigger(String port) {
            double count = Values.number(output("currentCount"));
            boolean limited = flag("limitsEnabled");
            if (port.equals("increase") && !(limited && count >= setting("limitsMax"))) {
                count(count + 1);
            } else if (port.equals("decrease") && !(limited && count <= setting("limitsMin"))) {
                count(count - 1);
            } else if (port.equals("reset") && count != setting("startValue")) {
                count(setting("startValue"));
            }
        }

        private double setting(String port) {
            return Double.isNaN(number(port)) ? 0 : number(port);
        }

        private void count(double value) {
            send("currentCount", value);
            pulse("countChanged");
        }
    }
}
