package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import java.util.List;

/** Button, Text Input and Checkbox. */
public final class ControlNodes {
    private static final Condition HAS_LABEL = Condition.isOn("useLabel");
    private static final Condition HAS_ICON = Condition.isOn("useIcon");

    private ControlNodes() {}

    public static List<NodeType> all() {
        return List.of(button(), textInput(), checkbox());
    }

    static NodeType button() {
        NodeType.Builder button = control("button", "Button", "Sends a signal when it is clicked.")
                .traits(Trait.HAS_CHILDREN)
                .ports(BoxPorts.click())
                .ports(label(true))
                .ports(StylePorts.background("#000000"))
                .ports(StylePorts.frame("none", 0))
                .ports(StylePorts.typography("", "Typography", HAS_LABEL))
                .ports(iconBeside("#FFFFFF"))
                .ports(BoxPorts.size("contentSize"))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(20, 5))
                .inBrowser(VisualNodes.code("nodes/controls/button", "Button").prepared(PaintOrder::markIfUnlayered));
        return finish(
                button,
                UserPorts.join(StylePorts.frameDetails(), BoxPorts.sizeLimits(), List.of(BoxPorts.childrenCount())));
    }

    static NodeType textInput() {
        PortType kinds = oneOf(
                new Choice("text"),
                new Choice("textArea", "Several Lines"),
                new Choice("email"),
                new Choice("number"),
                new Choice("password"),
                new Choice("url", "Web Address"));
        NodeType.Builder field = control("textinput", "Text Input", "A field to type in.")
                .group(
                        "Content",
                        input("startValue", STRING).labelled("Text"),
                        input("placeholder", STRING).byDefault("Type here..."),
                        input("type", kinds).byDefault("text"),
                        input("maxLength", NUMBER),
                        input("deferUpdates", BOOLEAN)
                                .labelled("Wait for a Pause")
                                .byDefault(false),
                        output("onTextChanged", STRING).labelled("Text"),
                        output("immediateValue", STRING).labelled("Immediate Text"))
                .ports(input("set", SIGNAL), input("clear", SIGNAL), input("focus", SIGNAL), input("blur", SIGNAL))
                .ports(output("textChanged", SIGNAL), output("onEnter", SIGNAL).labelled("Enter Pressed"))
                .ports(separateLabel())
                .ports(StylePorts.background("transparent"))
                .ports(StylePorts.frame("none", 0))
                .ports(StylePorts.typography("", "Typography", Condition.ALWAYS))
                .group(
                        "Typography",
                        StylePorts.textAlignment(),
                        input("placeHolderOpacity", NUMBER)
                                .labelled("Placeholder Opacity")
                                .byDefault(0.5))
                .ports(iconBeside("#000000"))
                .ports(BoxPorts.size("contentSize"))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                .inBrowser(VisualNodes.code("nodes/controls/text-input", "TextInput"));
        return finish(field, UserPorts.join(StylePorts.frameDetails(), BoxPorts.sizeLimits()));
    }

    static NodeType checkbox() {
        NodeType.Builder checkbox = control("checkbox", "Checkbox", "A box to tick, with or without a label.")
                .group("Content", input("checked", BOOLEAN).byDefault(false), output("checked", BOOLEAN))
                .ports(
                        input("check", SIGNAL),
                        input("uncheck", SIGNAL),
                        output("onChange", SIGNAL).labelled("Changed"))
                .inBrowser(VisualNodes.code("nodes/controls/checkbox", "Checkbox"));
        return toggle(checkbox, 3, List.of());
    }

    /** Finishes a control that is a small box with a label beside it. */
    static NodeType toggle(NodeType.Builder toggle, int radius, List<Port> filling) {
        PortType side = PortType.number("px", "vw", "vh");
        toggle.visualStates("hover", "pressed", "checked", "focused", "disabled")
                .ports(separateLabel())
                .ports(StylePorts.background("transparent"))
                .ports(filling)
                .ports(StylePorts.frame("solid", radius))
                .ports(iconSwitch(true))
                .ports(StylePorts.icon("#FFFFFF", HAS_ICON))
                .group(
                        "Size",
                        input("width", side).perBreakpoint().byDefault(32).perState(),
                        input("height", side).perBreakpoint().byDefault(32).perState())
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0));
        return finish(toggle, StylePorts.frameDetails());
    }

    static NodeType.Builder control(String name, String label, String help) {
        return VisualNodes.visual("net.noodl.controls." + name, Category.CONTROLS, help)
                .labelled(label)
                .captionFrom("label")
                .visualStates("hover", "pressed", "focused", "disabled");
    }

    static NodeType finish(NodeType.Builder control, List<Port> rarePorts) {
        control.group(
                        "State",
                        input("enabled", BOOLEAN).byDefault(true),
                        output("enabled", BOOLEAN),
                        output("hoverState", BOOLEAN).labelled("Is Hovered"),
                        output("pressedState", BOOLEAN).labelled("Is Pressed"),
                        output("focusState", BOOLEAN).labelled("Has Focus"))
                .group(
                        "Focus",
                        output("onFocus", SIGNAL).labelled("Focused"),
                        output("onBlur", SIGNAL).labelled("Focus Lost"));
        return VisualNodes.finish(control, UserPorts.join(rarePorts, BoxPorts.pointerEvents()));
    }

    private static List<Port> label(boolean shown) {
        return BoxPorts.under(
                "Label",
                input("useLabel", BOOLEAN).labelled("Show Label").byDefault(shown),
                input("label", STRING).byDefault("Label").shownWhen(HAS_LABEL));
    }

    /** A label that stands outside the control's box, in a font of its own. */
    static List<Port> separateLabel() {
        Port spacing = input("labelSpacing", BoxPorts.PIXELS)
                .labelled("Spacing")
                .byDefault(10)
                .shownWhen(HAS_LABEL);
        return UserPorts.join(
                label(false), List.of(spacing.in("Label")), StylePorts.typography("label", "Label", HAS_LABEL));
    }

    private static Port iconSwitch(boolean shown) {
        return input("useIcon", BOOLEAN)
                .labelled("Show Icon")
                .byDefault(shown)
                .in("Icon")
                .perState();
    }

    static List<Port> iconBeside(String color) {
        return UserPorts.join(
                List.of(iconSwitch(false)),
                StylePorts.icon(color, HAS_ICON),
                BoxPorts.under(
                        "Icon",
                        input("iconPlacement", oneOf("left", "right"))
                                .labelled("Side")
                                .byDefault("left")
                                .perState()
                                .shownWhen(HAS_ICON),
                        input("iconSpacing", BoxPorts.PIXELS)
                                .labelled("Spacing")
                                .byDefault(10)
                                .perState()
                                .shownWhen(HAS_ICON)));
    }
}
