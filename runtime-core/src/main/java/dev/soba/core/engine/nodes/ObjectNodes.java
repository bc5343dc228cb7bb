package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Nodes that make and set Objects and Variables. */
final class ObjectNodes {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "Model2",
            PropertyNode::new,
            "NewModel",
            Create::new,
            "SetModelProperties",
            SetProperties::new,
            "Variable2",
            Variable::new,
            "Set Variable",
            SetVariable::new);

    private ObjectNodes() {}

    private abstract static class Writer extends ModelNode {
        Writer(Place place) {
            super(place);
        }

        final void writeTo(Model model) {
            Map<String, Object> given = prefixed("prop-");
            Map<String, Object> types = prefixed("type-");
            for (String name : Values.names(input("properties"))) {
                String type = Values.text(types.getOrDefault(name, ""));
                Object value = given.getOrDefault(name, emptyOf(type));
                if (value != Nothing.UNDEFINED) {
                    model.set(
                            name,
                            type.equals("object") && value instanceof String id
                                    ? run.models().get(id)
                                    : value);
                }
            }
        }

        private Object emptyOf(String type) {
            return switch (type) {
                case "boolean" -> false;
                case "string" -> "";
                case "number" -> 0.0;
                case "date" -> run.host().clock().instant();
                default -> Nothing.UNDEFINED;
            };
        }
    }

    private static final class Create extends Writer {
        Create(Place place) {
            super(place);
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("new")) {
                defer();
            }
        }

        @Override
        protected void act() {
            Model model = run.models().create();
            writeTo(model);
            send("id", model.id());
            pulse("created");
        }
    }

    private static final class SetProperties extends Writer {
        private Optional<Model> model = Optional.empty();

        SetProperties(Place place) {
            super(place);
        }

        @Override
        protected void receive(String port, Object value) {
            if (choosesModel(port)) {
                model = chosenModel();
                model.ifPresent(chosen -> send("id", chosen.id()));
            }
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("store")) {
                defer();
            }
        }

        @Override
        protected void act() {
            model.ifPresent(chosen -> {
                writeTo(chosen);
                pulse("stored");
            });
        }
    }

    private static final class Variable extends RunningNode {
        private final Model variables = run.models().variables();
        private Runnable stopListening = () -> {};
        private boolean storing;
        private boolean fetching;

        Variable(Place place) {
            super(place);
        }

        @Override
        protected void start() {
            stopListening = variables.listen((name, value, old) -> {
                if (name.equals(output("name")) && !isWired("fetch")) {
                    send("value", value);
                    pulse("changed");
                }
            });
        }

        @Override
        protected void receive(String port, Object value) {
            if (port.equals("value") && value != Nothing.UNDEFINED) {
                storing = true;
                defer();
            } else if (port.equals("name")) {
                send("name", text("name"));
                if (!isWired("fetch")) {
                    send("value", variables.get(text("name")));
                }
            }
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("fetch")) {
                fetching = true;
                defer();
            }
        }

        @Override
        protected void act() {
            if (storing && flag("name")) {
                variables.set(text("name"), input("value"));
            }
            if (fetching) {
                send("value", variables.get(text("name")));
                pulse("fetched");
            }
            storing = false;
            fetching = false;
        }

        @Override
        protected void stop() {
            stopListening.run();
        }
    }

    private static final class SetVariable extends RunningNode {
        SetVariable(Place place) {
            super(place);
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("do")) {
                defer();
            }
        }

        @Override
        protected void act() {
            if (flag("name")) {
                run.models().variables().setAndAnnounce(text("name"), value());
            }
            pulse("done");
        }

        private Object value() {
            Object value = input("value");
            return switch (text("setWith")) {
                case "emptyString" -> "";
                case "boolean" -> flag("value");
                case "object" -> value instanceof String id ? run.models().get(id) : value;
                default -> value;
            };
        }
    }
}
