package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.List;
import java.util.stream.Stream;

/** The ports that say where a box stands and how large it is, and those that every visual node has. */
public final class BoxPorts {
    /** Measures a node whose position or size outputs are wired. */
    public static final Feature BOUNDS = Feature.of(
            "features/bounds", "bounds", "screenPositionX", "screenPositionY", "boundingWidth", "boundingHeight");

    static final Feature POINTER = Feature.of(
            "features/pointer",
            "pointer",
            "onClick",
            "pointerDown",
            "pointerUp",
            "pointerEnter",
            "hoverStart",
            "hoverEnd",
            "blockTouch");
    static final Feature STATES = Feature.of(
                    "features/visual-states",
                    "visualStates",
                    "variant",
                    "hoverState",
                    "pressedState",
                    "focusState",
                    "onFocus",
                    "onBlur")
            .servingStates();
    static final List<String> SIDES = List.of("Left", "Right", "Top", "Bottom");
    static final PortType PIXELS = PortType.number("px");
    static final PortType PIXELS_OR_PERCENT = PortType.number("px", "%");

    private static final String SPACING = "Margin and Padding";
    private static final String[] SIZE_UNITS = {"%", "px", "vw", "vh"};

    private BoxPorts() {}

    static List<Port> under(String heading, Port... ports) {
        return Stream.of(ports).map(port -> port.in(heading)).toList();
    }

    static List<Port> size(String defaultMode) {
        PortType modes = oneOf(
                new Choice("explicit", "Set width and height"),
                new Choice("contentHeight", "Set width, fit height"),
                new Choice("contentWidth", "Fit width, set height"),
                new Choice("contentSize", "Fit content"));
        return under(
                "Size",
                input("sizeMode", modes)
                        .perBreakpoint()
                        .labelled("Sizing")
                        .byDefault(defaultMode)
                        .editOnly()
                        .perState(),
                input("width", PortType.dimension(SIZE_UNITS))
                        .perBreakpoint()
                        .byDefault(100)
                        .perState()
                        .shownWhen(Condition.is("sizeMode", "explicit", "contentHeight")),
                input("height", PortType.dimension(SIZE_UNITS))
                        .perBreakpoint()
                        .byDefault(100)
                        .perState()
                        .shownWhen(Condition.is("sizeMode", "explicit", "contentWidth")));
    }

    static List<Port> sizeLimits() {
        return Stream.of("minWidth", "maxWidth", "minHeight", "maxHeight")
                .map(name -> input(name, PortType.number(SIZE_UNITS))
                        .perBreakpoint()
                        .in("Size Limits")
                        .perState())
                .toList();
    }

    static List<Port> margins() {
        return SIDES.stream()
                .map(side -> input("margin" + side, PIXELS_OR_PERCENT)
                        .perBreakpoint()
                        .in(SPACING)
                        .perState())
                .toList();
    }

    public static List<Port> padding(int horizontal, int vertical) {
        return SIDES.stream()
                .map(side -> input("padding" + side, PIXELS)
                        .perBreakpoint()
                        .byDefault(side.equals("Left") || side.equals("Right") ? horizontal : vertical)
                        .in(SPACING)
                        .perState())
                .toList();
    }

    static List<Port> position() {
        PortType positions = oneOf(
                new Choice("relative", "In Layout"), new Choice("absolute"), new Choice("sticky"), new Choice("fixed"));
        return under(
                "Position",
                input("position", positions).byDefault("relative"),
                input("alignX", oneOf("left", "center", "right")),
                input("alignY", oneOf("top", "center", "bottom")),
                input("zIndex", NUMBER).labelled("Z Index").perState());
    }

    static List<Port> transform() {
        PortType origin = PortType.number("%", "px");
        return under(
                "Transform",
                input("transformX", PIXELS_OR_PERCENT)
                        .labelled("Offset X")
                        .byDefault(0)
                        .perState(),
                input("transformY", PIXELS_OR_PERCENT)
                        .labelled("Offset Y")
                        .byDefault(0)
                        .perState(),
                input("transformRotation", PortType.number("deg"))
                        .labelled("Rotation")
                        .byDefault(0)
                        .perState(),
                input("transformScale", NUMBER).labelled("Scale").byDefault(1).perState(),
                input("transformOriginX", origin)
                        .labelled("Origin X")
                        .byDefault(50)
                        .perState(),
                input("transformOriginY", origin)
                        .labelled("Origin Y")
                        .byDefault(50)
                        .perState());
    }

    static List<Port> visibility() {
        PortType blendModes = oneOf(
                "normal",
                "multiply",
                "screen",
                "overlay",
                "darken",
                "lighten",
                "color-dodge",
                "color-burn",
                "hard-light",
                "soft-light",
                "difference",
                "exclusion",
                "hue",
                "saturation",
                "color",
                "luminosity");
        return under(
                "Visibility",
                mounted(),
                input("visible", BOOLEAN).perBreakpoint().byDefault(true),
                input("opacity", NUMBER).byDefault(1).perState(),
                input("mixBlendMode", blendModes)
                        .labelled("Blend Mode")
                        .byDefault("normal")
                        .perState());
    }

    public static Port mounted() {
        return input("mounted", BOOLEAN).perBreakpoint().byDefault(true).in("Visibility");
    }

    /** The pointer ports that controls share with other nodes. */
    static List<Port> pointerEvents() {
        return under(
                "Pointer",
                input("blockTouch", BOOLEAN).labelled("Block Pointer Events"),
                output("hoverStart", SIGNAL),
                output("hoverEnd", SIGNAL),
                output("pointerDown", SIGNAL),
                output("pointerUp", SIGNAL));
    }

    static Port click() {
        return output("onClick", SIGNAL).labelled("Click");
    }

    static List<Port> pointer() {
        return UserPorts.join(
                List.of(click()),
                under(
                        "Pointer",
                        input("pointerEventsMode", oneOf("inherit", "explicit"))
                                .labelled("Pointer Events")
                                .byDefault("inherit"),
                        input("pointerEventsEnabled", BOOLEAN)
                                .labelled("Takes Pointer Events")
                                .byDefault(true)
                                .shownWhen(Condition.is("pointerEventsMode", "explicit")),
                        output("pointerEnter", SIGNAL)),
                pointerEvents());
    }

    static Port element(String... names) {
        return input(
                        "as",
                        oneOf(Stream.of(names)
                                .map(name -> new Choice(name, "<" + name + ">"))
                                .toList()))
                .labelled("HTML Element")
                .byDefault("div")
                .in("Advanced");
    }

    static Port variant() {
        return input("variant", STRING).wireOnly().in("Advanced");
    }

    public static Port childrenCount() {
        return output("childrenCount", NUMBER).in("Advanced");
    }

    /** What every node with a box has. It comes last. */
    public static List<Port> common() {
        return UserPorts.join(
                under("Mounting", output("didMount", SIGNAL), output("willUnmount", SIGNAL)),
                under(
                        "Bounding Box",
                        output("screenPositionX", NUMBER),
                        output("screenPositionY", NUMBER),
                        output("boundingWidth", NUMBER).labelled("Width"),
                        output("boundingHeight", NUMBER).labelled("Height")),
                under(
                        "Advanced",
                        input("cssClassName", STRING).labelled("CSS Class").byDefault(""),
                        input("styleCss", PortType.text(Syntax.CSS))
                                .labelled("CSS Style")
                                .editOnly(),
                        output("childIndex", NUMBER),
                        output("this", PortType.of(ValueKind.REFERENCE))));
    }
}
