package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The States node, whose ports nearly all follow from its lists of states and values. */
public final class StatesNode {
    private static final PortType CURVE = PortType.of(ValueKind.CURVE);

    private StatesNode() {}

    public static NodeType type() {
        PortType names = PortType.of(ValueKind.STRING_LIST);
        return NodeType.named("States", Category.ANIMATION)
                .help("Is in one of your states at a time, and animates your values between them.")
                .ports(
                        input("states", names).editOnly(),
                        input("values", names).editOnly(),
                        input("useTransitions", BOOLEAN).byDefault(true))
                .ports(
                        input("toggle", SIGNAL),
                        output("currentState", STRING).labelled("State"),
                        output("stateChanged", SIGNAL))
                .dynamicPorts(StatesNode::dynamicPorts)
                .inBrowser("nodes/states", "States")
                .build();
    }

    private static List<Port> dynamicPorts(PortContext context) {
        List<String> states = context.names("states");
        List<Port> ports = new ArrayList<>();
        if (!states.isEmpty()) {
            PortType choice =
                    oneOf(states.stream().map(state -> new Choice(state, state)).toList());
            ports.add(input("currentState", choice).labelled("State").byDefault(states.get(0)));
            // Older files have this name for it.
            ports.add(input("startState", choice)
                    .shownWhen(valueOf -> !valueOf.apply("startState").isMissingNode()));
        }
        Map<String, PortType> types = new LinkedHashMap<>();
        for (String value : context.names("values")) {
            Port chooser = UserPorts.kindChooser(
                    "type-" + value,
                    ValueKind.NUMBER,
                    ValueKind.STRING,
                    ValueKind.BOOLEAN,
                    ValueKind.COLOR,
                    ValueKind.TEXT_STYLE);
            PortType type = UserPorts.chosenType(context, chooser);
            types.put(value, type);
            ports.add(chooser.labelled(value).in("Value Types"));
            ports.add(output(value, type).labelled(value).in("Values"));
        }
        states.forEach(state -> ports.addAll(portsOf(state, types)));
        return ports;
    }

    private static List<Port> portsOf(String state, Map<String, PortType> types) {
        List<Port> ports = new ArrayList<>();
        String transitions = "Transition to " + state;
        Condition animated = Condition.isOn("useTransitions");
        types.forEach((value, type) -> ports.add(
                input("value-" + state + "-" + value, type).labelled(value).in("In " + state)));
        ports.add(input("transitiondef-" + state, CURVE)
                .labelled("Default")
                .in(transitions)
                .shownWhen(animated));
        types.forEach((value, type) -> {
            if (type.equals(NUMBER) || type.equals(COLOR)) {
                ports.add(input("transition-" + state + "-" + value, CURVE)
                        .labelled(value)
                        .in(transitions)
                        .shownWhen(animated));
            }
        });
        ports.add(input("to-" + state, SIGNAL).labelled("To " + state));
        ports.add(output("at-" + state, BOOLEAN).labelled("At " + state));
        ports.add(output("reached-" + state, SIGNAL).labelled("Reached " + state));
        return ports;
    }
}
