package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.regex.Pattern;

/** The controls of old projects. Each has the ports of its successor, less those of a label and an icon. */
public final class DeprecatedControls {
    private static final String MODULES = "nodes/controls/deprecated/";
    private static final Pattern LABEL_OR_ICON =
            Pattern.compile("useLabel|label.*|useIcon|icon.*|fill.*|placeholderOpacity");
    private static final Pattern PART_FRAME = Pattern.compile("(track|thumb)(Border|BoxShadow|Active).*");

    private DeprecatedControls() {}

    public static List<NodeType> all() {
        return List.of(
                button(),
                textInput(),
                toggle(ControlNodes.checkbox(), "OldCheckbox", 2),
                toggle(ChoiceNodes.radioButton(), "OldRadioButton", 16),
                options(),
                range(),
                label(),
                ChoiceNodes.flow(
                        old("Form", "Sends a signal when the fields within it are submitted.")
                                .ports(output("onSubmit", SIGNAL).labelled("Submitted")),
                        oneOf(new Choice("column"), new Choice("row"), new Choice("none", "Free")),
                        MODULES + "form",
                        "Form"),
                ChoiceNodes.flow(
                        old("Field Set", "Groups the fields of a Form."),
                        oneOf("column", "row"),
                        "nodes/controls/flow",
                        "Flow"));
    }

    private static NodeType.Builder old(String name, String help) {
        return VisualNodes.visual(name, Category.CONTROLS, help).traits(Trait.DEPRECATED);
    }

    private static NodeType.Builder before(NodeType successor, String name, String module, String className) {
        return old(name, "An older form of %s, kept for the projects that use it.".formatted(successor.displayName()))
                .ports(successor.ports().all().stream()
                        .filter(port -> !LABEL_OR_ICON.matcher(port.name()).matches())
                        .filter(port -> !PART_FRAME.matcher(port.name()).matches())
                        // Their conditions may speak of the ports that are gone.
                        .map(port -> port.group().equals("Typography") ? port.shownWhen(Condition.ALWAYS) : port)
                        .filter(port -> !(name.equals("Options") && port.name().equals("placeholder")))
                        .toList())
                .group("Advanced", output("controlId", STRING))
                .inBrowser(VisualNodes.code(MODULES + module, className));
    }

    private static NodeType button() {
        return before(ControlNodes.button(), "Button", "form", "OldButton")
                .replacedBy(
                        Successor.of("net.noodl.controls.button").given(Fields.EMPTY.with("borderWidth", Json.of(0))))
                .traits(Trait.HAS_CHILDREN)
                .captionFrom("label")
                .group("Label", input("label", STRING).byDefault("Label"))
                .ports(input("buttonType", oneOf("button", "submit"))
                        .labelled("Type")
                        .byDefault("button"))
                .ports(StylePorts.frame("none", 0, 0))
                .build();
    }

    private static NodeType textInput() {
        return before(ControlNodes.textInput(), "Text Input", "fields", "OldTextInput")
                .ports(StylePorts.frame("solid", 0, 0))
                .build();
    }

    private static NodeType toggle(NodeType successor, String className, int radius) {
        return before(successor, successor.displayName(), "toggles", className)
                .ports(StylePorts.frame("solid", radius, 1))
                .group(
                        "Style",
                        input("checkedBackgroundColor", COLOR)
                                .labelled("Checked Background")
                                .byDefault("#000000"))
                .build();
    }

    private static NodeType options() {
        return before(ChoiceNodes.dropdown(), "Options", "fields", "OldOptions")
                .group("Content", input("value", ANY))
                .ports(StylePorts.frame("solid", 0, 1))
                .build();
    }

    private static NodeType range() {
        return before(ChoiceNodes.slider(), "Range", "range", "OldRange")
                .group(
                        "Thumb",
                        input("thumbRadius", BoxPorts.PIXELS_OR_PERCENT)
                                .labelled("Radius")
                                .byDefault(8))
                .group("Size", input("height", PortType.number("%", "px", "vh")))
                .ports(StylePorts.background("transparent"))
                .ports(StylePorts.border("none", 1, 1))
                .build();
    }

    private static NodeType label() {
        NodeType.Builder label = old("Label", "Names the deprecated control whose Control Id it is given.")
                .traits(Trait.HAS_CHILDREN)
                .captionFrom("text")
                .group("Content", input("text", STRING), input("for", STRING))
                .ports(StylePorts.typography("", "Typography", Condition.ALWAYS))
                .ports(BoxPorts.size("contentSize"))
                .ports(BoxPorts.margins())
                .ports(StylePorts.frame("none", 0))
                .inBrowser(BrowserCode.of(MODULES + "form", "Label").with(BoxPorts.BOUNDS));
        return VisualNodes.finish(
                label,
                UserPorts.join(BoxPorts.sizeLimits(), StylePorts.frameDetails(), List.of(BoxPorts.childrenCount())));
    }
}
