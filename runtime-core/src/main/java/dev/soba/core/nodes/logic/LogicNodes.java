package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.UserPorts;
import java.util.List;

/** Nodes that decide, count and wait. */
public final class LogicNodes {
    private static final String MODULE = "nodes/logic";

    private LogicNodes() {}

    public static List<NodeType> all() {
        return List.of(
                condition(),
                toggle(),
                gate("And", "True while all of its inputs are true."),
                gate("Or", "True while any of its inputs is true."),
                inverter(),
                counter(),
                delay(),
                NodeType.named("Value Changed", Category.LOGIC)
                        .help("Sends a signal whenever its input differs from the one before.")
                        .ports(input("value", ANY).labelled("Input"), output("valueChanged", SIGNAL))
                        .inBrowser(MODULE, "ValueChanged")
                        .build(),
                NodeType.named("Signal To Index", Category.LOGIC)
                        .help("Tells which of its numbered inputs got a signal.")
                        .traits(Trait.DEPRECATED)
                        .ports(output("index", NUMBER), output("signalTriggered", SIGNAL))
                        .dynamicPorts(context -> UserPorts.numbered(context, BOOLEAN, "input"))
                        .inBrowser("nodes/deprecated/numbered", "SignalToIndex")
                        .build());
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
                .onServer()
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
                .dynamicPorts(context -> UserPorts.numbered(context, BOOLEAN, "input"))
                .onServer()
                .inBrowser(MODULE, name)
                .build();
    }

    private static NodeType inverter() {
        return NodeType.named("Inverter", Category.LOGIC)
                .help("Turns true into false, and false into true.")
                .ports(input("value", BOOLEAN), output("result", BOOLEAN))
                .onServer()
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
                .onServer()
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
