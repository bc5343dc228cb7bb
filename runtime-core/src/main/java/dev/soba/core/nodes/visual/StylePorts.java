package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ports that say how a box, its text and its icon look. */
final class StylePorts {
    private static final PortType LINES = oneOf("none", "solid", "dotted", "dashed");

    private StylePorts() {}

    static Port background(String color) {
        return input("backgroundColor", COLOR)
                .labelled("Background")
                .byDefault(color)
                .in("Style")
                .perState();
    }

    /** Border, corners and shadow, with the ports for all sides at once. */
    static List<Port> frame(String line, int radius) {
        return frame(line, radius, 2);
    }

    static List<Port> frame(String line, int radius, int width) {
        return UserPorts.join(border(line, radius, width), shadow());
    }

    /** Every frame port for one part of a control, under names such as {@code thumbBorderWidth}. */
    static List<Port> frameOfPart(String part) {
        UnaryOperator<String> prefixed = name -> part + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        String heading = new Choice(part).label();
        return UserPorts.join(frame("none", 0, 0), frameDetails()).stream()
                .map(port -> input(prefixed.apply(port.name()), port.type())
                        .labelled(port.displayName())
                        .in(port.group().equals("Style") ? heading : heading + " " + port.group())
                        .byDefault(port.defaultValue())
                        .perState()
                        .shownWhen(valueOf -> port.visibility().holds(valueOf.compose(prefixed))))
                .toList();
    }

    static List<Port> border(String line, int radius, int width) {
        Condition drawn = hasLine("borderStyle");
        return BoxPorts.under(
                "Style",
                input("borderRadius", BoxPorts.PIXELS_OR_PERCENT)
                        .labelled("Corner Radius")
                        .byDefault(radius)
                        .perState(),
                input("borderStyle", LINES).labelled("Border").byDefault(line).perState(),
                input("borderWidth", BoxPorts.PIXELS)
                        .byDefault(width)
                        .perState()
                        .shownWhen(drawn),
                input("borderColor", COLOR)
                        .labelled("Border Colour")
                        .byDefault("#000000")
                        .perState()
                        .shownWhen(drawn));
    }

    /** The ports for single sides and corners, which few nodes need. */
    static List<Port> frameDetails() {
        List<Port> ports = new ArrayList<>();
        for (String side : BoxPorts.SIDES) {
            Condition drawn = hasLine("borderStyle").or(hasLine("border" + side + "Style"));
            ports.addAll(BoxPorts.under(
                    "Border Sides",
                    input("border" + side + "Style", LINES).labelled(side).perState(),
                    input("border" + side + "Width", BoxPorts.PIXELS)
                            .labelled(side + " Width")
                            .perState()
                            .shownWhen(drawn),
                    input("border" + side + "Color", COLOR)
                            .labelled(side + " Colour")
                            .perState()
                            .shownWhen(drawn)));
        }
        for (String corner : List.of("Top Left", "Top Right", "Bottom Right", "Bottom Left")) {
            ports.add(input("border" + corner.replace(" ", "") + "Radius", BoxPorts.PIXELS_OR_PERCENT)
                    .labelled(corner)
                    .in("Corners")
                    .perState());
        }
        return ports;
    }

    private static Condition hasLine(String port) {
        return Condition.is(port, "solid", "dotted", "dashed");
    }

    private static List<Port> shadow() {
        List<Port> details = Stream.of(
                        input("boxShadowOffsetX", BoxPorts.PIXELS)
                                .labelled("Shadow X")
                                .byDefault(0),
                        input("boxShadowOffsetY", BoxPorts.PIXELS)
                                .labelled("Shadow Y")
                                .byDefault(0),
                        input("boxShadowBlurRadius", BoxPorts.PIXELS)
                                .labelled("Shadow Blur")
                                .byDefault(5),
                        input("boxShadowSpreadRadius", BoxPorts.PIXELS)
                                .labelled("Shadow Spread")
                                .byDefault(2),
                        input("boxShadowColor", COLOR).labelled("Shadow Colour").byDefault("#00000033"),
                        input("boxShadowInset", BOOLEAN)
                                .labelled("Inner Shadow")
                                .byDefault(false))
                .map(port -> port.in("Style").perState().shownWhen(Condition.isOn("boxShadowEnabled")))
                .toList();
        Port enabled = input("boxShadowEnabled", BOOLEAN).labelled("Shadow").byDefault(false);
        return UserPorts.join(List.of(enabled.in("Style").perState()), details);
    }

    /** The font ports. Those of a control's label have the prefix {@code label}. */
    static List<Port> typography(String prefix, String heading, Condition shown) {
        return Stream.of(
                        input(prefix + "textStyle", PortType.of(ValueKind.TEXT_STYLE))
                                .labelled("Text Style")
                                .byDefault("None"),
                        input(prefix + "fontFamily", PortType.of(ValueKind.FONT))
                                .labelled("Font"),
                        input(prefix + "fontSize", BoxPorts.PIXELS)
                                .perBreakpoint()
                                .labelled("Font Size"),
                        input(prefix + "color", COLOR).labelled("Colour"),
                        input(prefix + "letterSpacing", PortType.number("px", "em"))
                                .perBreakpoint()
                                .labelled("Letter Spacing")
                                .byDefault("Auto"),
                        input(prefix + "lineHeight", PortType.number("", "px", "%"))
                                .perBreakpoint()
                                .labelled("Line Height")
                                .byDefault("Auto"),
                        input(prefix + "textTransform", oneOf("none", "uppercase", "lowercase", "capitalize"))
                                .labelled("Case")
                                .byDefault("none"))
                .map(port -> port.in(heading).perState().shownWhen(shown))
                .toList();
    }

    static Port textAlignment() {
        return input("textAlignX", oneOf("left", "center", "right"))
                .labelled("Text Align")
                .byDefault("left")
                .in("Typography");
    }

    static List<Port> icon(String color, Condition shown) {
        Condition isGlyph = shown.and(Condition.is("iconSourceType", "icon"));
        return BoxPorts.under(
                "Icon",
                input("iconSourceType", oneOf("icon", "image"))
                        .labelled("Type")
                        .byDefault("icon")
                        .perState()
                        .shownWhen(shown),
                input("iconIconSource", PortType.of(ValueKind.ICON))
                        .labelled("Icon")
                        .perState()
                        .shownWhen(isGlyph),
                input("iconImageSource", PortType.of(ValueKind.IMAGE))
                        .labelled("Image")
                        .perState()
                        .shownWhen(shown.and(Condition.is("iconSourceType", "image"))),
                input("iconSize", BoxPorts.PIXELS).byDefault(16).perState().shownWhen(shown),
                input("iconColor", COLOR)
                        .labelled("Icon Colour")
                        .byDefault(color)
                        .perState()
                        .shownWhen(isGlyph));
    }
}
