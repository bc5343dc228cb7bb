package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Nodes that decide, count and wait. */
public final class LogicNodes {
    private static final String MODULE = "nodes/logic";
    private static final Pattern NUMBERED_INPUT = Pattern.compile("input (\\d{1,3})");

    private LogicNodes() {}

    public static List<NodeType> all() {
        return List.of(
                condition(),
                toggle(),
                gate("And", "True while all of its inputs are true."),
                gate("Or", "True while any of its inputs is true."),
                inverter(),
                counter(),
                delay());
    }

    private static NodeType condition() {
        return NodeType.named("Condition", Category.LOGIC)
                .help("Sends one signal if a value is true, and another if it is not.")
                .ports(input("condition", BOOLEAN), input("eval", SIGNAL).labelled("Evaluate"))
                .ports(
                        output("ontrue", SIGNAL).labelled("On True"),
                        output("onfalse", SIGNAL).labelled("On False"))
                .ports(
                        output("result", BOOLEAN).labelled("Is True"),
                        output("isfalse", BOOLEAN).labelled("Is False"))
                .inBrowser(MODULE, "Condition")
                .build();
    }

    private static NodeType toggle() {
        return NodeType.named("Switch", Category.LOGIC)
                .help("Remembers whether it is on or off.")
                .ports(
                        input("onFromStart", BOOLEAN).labelled("State").byDefault(false),
                        output("state", BOOLEAN).labelled("Is On"))
                .ports(
                        input("on", SIGNAL).labelled("Turn On"),
                        input("off", SIGNAL).labelled("Turn Off"),
                        input("flip", SIGNAL))
                .ports(
                        output("switched", SIGNAL),
                        output("switchedToOn", SIGNAL).labelled("Switched On"),
                        output("switchedToOff", SIGNAL).labelled("Switched Off"))
                .inBrowser(MODULE, "Switch")
                .build();
    }

    private static NodeType gate(String name, String help) {
        return NodeType.named(name, Category.LOGIC)
                .help(help)
                .ports(output("result", BOOLEAN))
                .dynamicPorts(LogicNodes::numberedInputs)
                .inBrowser(MODULE, name)
                .build();
    }

    /** The inputs in use, and always a free one. */
    private static List<Port> numberedInputs(PortContext context) {
        String id = context.node().id();
        List<String> used = new ArrayList<>();
        context.node().parameters().forEach((port, value) -> used.add(port));
        context.component().graph().connectionsOf(id).stream()
                .filter(wire -> wire.toId().equals(id))
                .forEach(wire -> used.add(wire.toPort()));
        int last = used.stream()
                .map(NUMBERED_INPUT::matcher)
                .filter(Matcher::matches)
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
        return IntStream.rangeClosed(0, last + 1)
                .mapToObj(index -> input("input " + index, BOOLEAN))
                .toList();
    }

    private static NodeType inverter() {
        return NodeType.named("Inverter", Category.LOGIC)
                .help("Turns true into false, and false into true.")
                .ports(input("value", BOOLEAN), output("result", BOOLEAN))
                .inBrowser(MODULE, "Inverter")
                .build();
    }

    private static NodeType counter() {
        Condition limited = Condition.isOn("limitsEnabled");
        return NodeType.named("Counter", Category.LOGIC)
                .help("Counts up and down, one step for each signal.")
                .ports(input("increase", SIGNAL), input("decrease", SIGNAL), input("reset", SIGNAL))
                .ports(
                        input("startValue", NUMBER).byDefault(0),
                        output("currentCount", NUMBER),
                        output("countChanged", SIGNAL))
                .group(
                        "Limits",
                        input("limitsEnabled", BOOLEAN).labelled("Use Limits").byDefault(false),
                        input("limitsMin", NUMBER)
                                .labelled("Lowest")
                                .byDefault(0)
                                .shownWhen(limited),
                        input("limitsMax", NUMBER)
                                .labelled("Highest")
                                .byDefault(0)
                                .shownWhen(limited))
                .inBrowser("nodes/counter", "Counter")
                .build();
    }

    private static NodeType delay() {
        return NodeType.named("Timer", Category.UTILITIES)
                .labelled("Delay")
                .help("Sends a signal some time after it was started.")
                .ports(
                        input("duration", NUMBER).labelled("Duration (ms)").byDefault(0),
                        input("startDelay", NUMBER).labelled("Start Delay (ms)").byDefault(0))
                .ports(input("start", SIGNAL), input("restart", SIGNAL), input("stop", SIGNAL))
                .ports(
                        output("timerStarted", SIGNAL).labelled("Started"),
                        output("timerFinished", SIGNAL).labelled("Finished"))
                .inBrowser("nodes/delay", "Delay")
                .build();
    }
}
