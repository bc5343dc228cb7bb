package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.StoredPorts;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import java.util.List;
import java.util.stream.Stream;

/** Nodes that move a value over time, or find one between others. */
public final class MotionNodes {
    private static final String ANIMATE = "net.noodl.animatetovalue";
    private static final String BLENDS = "nodes/interpolation";
    private static final String OLD_ANIMATIONS = "nodes/deprecated/animation";
    private static final Port DURATION =
            input("duration", NUMBER).labelled("Duration (ms)").byDefault(300);

    private MotionNodes() {}

    public static List<NodeType> all() {
        return List.of(
                follower(ANIMATE)
                        .labelled("Animate To Value")
                        .help("Glides to each new target that it is given.")
                        .inBrowser("nodes/animate-to-value", "AnimateToValue")
                        .build(),
                NodeType.named("Color Blend", Category.ANIMATION)
                        .help("Mixes its colours: 0 gives the first, 1 the second, and 0.5 lies between them.")
                        .ports(input("blendValue", NUMBER).byDefault(0), output("result", COLOR))
                        .dynamicPorts(context -> UserPorts.numbered(context, COLOR, "color"))
                        .inBrowser(BLENDS, "ColorBlend")
                        .build(),
                remapper(),
                follower("Transition")
                        .help("Glides to each new target, and can be thrown off it by an override.")
                        .replacedBy(Successor.of(ANIMATE))
                        .group(
                                "Override",
                                input("overrideCurrentValue.value", NUMBER).labelled("Override Value"),
                                input("overrideCurrentValue.do", SIGNAL).labelled("Do"))
                        .inBrowser(OLD_ANIMATIONS, "Transition")
                        .build(),
                NodeType.named("Number Blend", Category.ANIMATION)
                        .help("Finds the number at a position between its numbered inputs.")
                        .traits(Trait.DEPRECATED)
                        .ports(
                                input("blendValue", NUMBER).byDefault(0),
                                input("clamp", BOOLEAN).byDefault(false),
                                output("result", NUMBER))
                        .dynamicPorts(context -> UserPorts.numbered(context, NUMBER, "input"))
                        .inBrowser("nodes/deprecated/numbered", "NumberBlend")
                        .build(),
                animation());
    }

    private static Port easing(String... more) {
        String[] curves = Stream.concat(Stream.of("easeOut", "easeIn", "linear", "easeInOut"), Stream.of(more))
                .toArray(String[]::new);
        return input("easingCurve", oneOf(curves)).byDefault("easeOut");
    }

    private static NodeType.Builder follower(String name) {
        return NodeType.named(name, Category.ANIMATION)
                .ports(
                        input("targetValue", NUMBER),
                        DURATION,
                        input("delay", NUMBER).labelled("Delay (ms)").byDefault(0),
                        easing())
                .ports(output("currentValue", NUMBER), output("atTargetValue", SIGNAL));
    }

    private static NodeType remapper() {
        return NodeType.named("Number Remapper", Category.VALUES)
                .help("Carries a number from one range into another, such as a scroll position into an opacity.")
                .ports(input("inputValue", NUMBER).byDefault(0), output("remappedValue", NUMBER))
                .group(
                        "Input Range",
                        input("minInputValue", NUMBER).labelled("From").byDefault(0),
                        input("maxInputValue", NUMBER).labelled("To").byDefault(0))
                .group(
                        "Output Range",
                        input("minOutputValue", NUMBER).labelled("From").byDefault(0),
                        input("maxOutputValue", NUMBER).labelled("To").byDefault(1),
                        input("clamp", BOOLEAN)
                                .labelled("Stay in Range")
                                .byDefault(true)
                                .editOnly())
                .inBrowser(BLENDS, "NumberRemapper")
                .build();
    }

    private static NodeType animation() {
        return NodeType.named("Animation", Category.ANIMATION)
                .help("Plays several numbers between their start and their end.")
                .traits(Trait.DEPRECATED)
                .ports(DURATION, easing("cubicBezier"))
                .ports(Stream.of("P1X", "P1Y", "P2X", "P2Y")
                        .map(point -> input("cubicBezier" + point, NUMBER)
                                .labelled(point)
                                .shownWhen(Condition.is("easingCurve", "cubicBezier")))
                        .toList())
                .signals(
                        Plug.INPUT,
                        "playToEnd",
                        "playToStart",
                        "replayToEnd",
                        "replayToStart",
                        "stop",
                        "jumpToStart",
                        "jumpToEnd")
                .signals(Plug.OUTPUT, "hasReachedStart", "hasReachedEnd")
                .dynamicPorts(context ->
                        tracks(context).flatMap(MotionNodes::trackPorts).toList())
                .inBrowser(BrowserCode.of(OLD_ANIMATIONS, "Animation").prepared(MotionNodes::withRestingValues))
                .build();
    }

    private static Stream<String> tracks(PortContext context) {
        return StoredPorts.declaredOn(context.node()).stream()
                .filter(port -> port.plug() == Plug.OUTPUT)
                .map(Port::name);
    }

    private static Stream<Port> trackPorts(String track) {
        String mode = track + ".startMode";
        return Stream.of(
                        input(mode, oneOf("implicit", "explicit"))
                                .labelled("Start Mode")
                                .byDefault("implicit"),
                        input(track + ".startValue", NUMBER)
                                .labelled("Start Value")
                                .shownWhen(Condition.is(mode, "explicit")),
                        input(track + ".endValue", NUMBER).labelled("End Value"),
                        output(track, NUMBER).labelled(track))
                .map(port -> port.in(track));
    }

    /** The runtime knows no defaults, so each track is told what the first input that it drives has without it. */
    private static Fields withRestingValues(PortContext context, Fields parameters) {
        Graph graph = context.component().graph();
        String id = context.node().id();
        Fields resting = Fields.EMPTY;
        for (String track : tracks(context).toList()) {
            resting = resting.with(
                    track,
                    graph.connectionsOf(id).stream()
                            .filter(wire ->
                                    wire.fromId().equals(id) && wire.fromPort().equals(track))
                            .findFirst()
                            .flatMap(wire -> graph.node(wire.toId())
                                    .map(driven -> context.ports().valueOf(driven, wire.toPort())))
                            .filter(value -> !value.isMissingNode())
                            .orElse(Json.of(0)));
        }
        return parameters.with("tracks", resting);
    }
}
