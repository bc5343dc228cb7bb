package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;

/** The controls that choose a value: Dropdown, Radio Button with its group, and Slider. */
public final class ChoiceNodes {
    private static final Port CHANGED = output("onChange", SIGNAL).labelled("Changed");

    private ChoiceNodes() {}

    public static List<NodeType> all() {
        return List.of(dropdown(), radioGroup(), radioButton(), slider());
    }

    static NodeType dropdown() {
        NodeType.Builder dropdown = ControlNodes.control(
                        "options", "Dropdown", "Offers a list of items, each with a Label and a Value.")
                .group(
                        "Content",
                        input("items", PortType.of(ValueKind.ARRAY)),
                        input("value", STRING),
                        input("placeholder", STRING),
                        output("value", STRING))
                .ports(CHANGED)
                .ports(ControlNodes.separateLabel())
                .ports(StylePorts.background("transparent"))
                .ports(StylePorts.frame("solid", 5))
                .ports(StylePorts.typography("", "Typography", Condition.ALWAYS))
                .group("Typography", input("placeholderOpacity", NUMBER).byDefault(0.5))
                .ports(ControlNodes.iconBeside("#000000"))
                .ports(BoxPorts.size("contentSize"))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                // With the format's defaults a new node would have no size at all.
                .initialParameters(Fields.EMPTY
                        .with("placeholder", "Choose…")
                        .with("items", "[\n  { Label: 'One', Value: '1' },\n  { Label: 'Two', Value: '2' }\n]")
                        .with("paddingLeft", Json.of(10))
                        .with("paddingRight", Json.of(10))
                        .with("paddingTop", Json.of(5))
                        .with("paddingBottom", Json.of(5)))
                .inBrowser(VisualNodes.code("nodes/controls/dropdown", "Dropdown"));
        return ControlNodes.finish(dropdown, UserPorts.join(StylePorts.frameDetails(), BoxPorts.sizeLimits()));
    }

    private static NodeType radioGroup() {
        NodeType.Builder group = VisualNodes.visual(
                        "Radio Button Group",
                        Category.CONTROLS,
                        "Lets one of the Radio Buttons within it be chosen, and gives its value.")
                .group("Content", input("value", STRING), output("value", STRING))
                .ports(CHANGED);
        return flow(group, oneOf("column", "row"), "nodes/controls/radio", "RadioGroup");
    }

    /** Finishes a bare column or row of controls. */
    static NodeType flow(NodeType.Builder type, PortType directions, String module, String className) {
        type.traits(Trait.HAS_CHILDREN)
                .group(
                        "Layout",
                        input("flexDirection", directions)
                                .labelled("Direction")
                                .byDefault("column")
                                .perBreakpoint())
                .ports(BoxPorts.size("contentSize"))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                .inBrowser(BrowserCode.of(module, className).with(BoxPorts.BOUNDS));
        return VisualNodes.finish(type, UserPorts.join(BoxPorts.sizeLimits(), List.of(BoxPorts.childrenCount())));
    }

    static NodeType radioButton() {
        NodeType.Builder button = ControlNodes.control(
                        "radiobutton", "Radio Button", "One of the choices in a Radio Button Group.")
                .group("Content", input("value", STRING), output("checked", BOOLEAN))
                .initialParameters(Fields.EMPTY.with("useLabel", Json.of(true)))
                .inBrowser(VisualNodes.code("nodes/controls/radio", "RadioButton"));
        return ControlNodes.toggle(
                button,
                16,
                BoxPorts.under(
                        "Style",
                        input("fillColor", COLOR).labelled("Fill Colour").perState(),
                        input("fillSpacing", PortType.number("px", "vw", "vh"))
                                .byDefault(2)
                                .perState()));
    }

    static NodeType slider() {
        PortType size = PortType.number("px", "%", "vw", "vh");
        NodeType.Builder slider = ControlNodes.control("range", "Slider", "Chooses a number by dragging along a track.")
                .group(
                        "Content",
                        input("value", STRING),
                        input("min", NUMBER).byDefault(0),
                        input("max", NUMBER).byDefault(100),
                        input("step", NUMBER).byDefault(1),
                        input("description", STRING),
                        output("value", NUMBER),
                        output("valuePercent", NUMBER),
                        output("immediateValue", NUMBER),
                        output("deferredValue", NUMBER))
                .ports(CHANGED)
                .group(
                        "Track",
                        input("trackHeight", size)
                                .labelled("Height")
                                .byDefault(6)
                                .perState(),
                        input("trackColor", COLOR)
                                .labelled("Colour")
                                .byDefault("#f0f0f0")
                                .perState(),
                        input("trackActiveColor", COLOR)
                                .labelled("Active Colour")
                                .byDefault("#f0f0f0")
                                .perState())
                .ports(StylePorts.frameOfPart("track"))
                .group(
                        "Thumb",
                        input("thumbWidth", size)
                                .labelled("Width")
                                .byDefault(16)
                                .perState(),
                        input("thumbHeight", size)
                                .labelled("Height")
                                .byDefault(16)
                                .perState(),
                        input("thumbColor", COLOR)
                                .labelled("Colour")
                                .byDefault("#000000")
                                .perState())
                .ports(StylePorts.frameOfPart("thumb"))
                .group(
                        "Size",
                        input("width", PortType.number("%", "px", "vw"))
                                .byDefault(100)
                                .perState()
                                .perBreakpoint())
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                .initialParameters(Fields.EMPTY
                        .with("thumbBorderRadius", Json.of(8))
                        .with("trackBorderRadius", Json.of(3))
                        .with("trackActiveColor", "#000000"))
                .inBrowser(VisualNodes.code("nodes/controls/slider", "Slider"));
        return ControlNodes.finish(slider, List.of());
    }
}
