package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import java.util.List;

/** Group, Text, Image and Icon. */
public final class VisualNodes {
    private VisualNodes() {}

    public static List<NodeType> all() {
        return List.of(group(), text(), image(), icon());
    }

    static NodeType.Builder visual(String name, Category category, String help) {
        return NodeType.named(name, category).help(help).traits(Trait.VISUAL, Trait.HAS_VARIANTS);
    }

    static BrowserCode code(String module, String className) {
        return BrowserCode.of(module, className).with(BoxPorts.STATES, BoxPorts.POINTER, BoxPorts.BOUNDS);
    }

    /** The ports that follow a node's own, from the often used to the rare. */
    static NodeType finish(NodeType.Builder type, List<Port> rarePorts) {
        return type.ports(BoxPorts.position())
                .ports(BoxPorts.visibility())
                .ports(BoxPorts.transform())
                .ports(rarePorts)
                .ports(BoxPorts.common())
                .ports(BoxPorts.variant())
                .build();
    }

    private static NodeType group() {
        Feature scrolling = Feature.of(
                "features/scrolling",
                "scrolling",
                "nativeScroll",
                "scrollToIndex.do",
                "scrollToElement.do",
                "onScrollPositionChanged",
                "onScrollStart",
                "onScrollEnd");
        Feature focus = Feature.of("features/group-focus", "groupFocus", "focus", "focused", "focusLost");
        Feature deferral = Feature.of("features/deferred-children", "deferredChildren", "deferChildren", "isUpdating");
        NodeType.Builder group = visual(
                        "Group", Category.VISUAL, "A box that lays out its children in a column or a row.")
                .traits(Trait.HAS_CHILDREN)
                .visualStates("hover")
                .ports(layout())
                .ports(BoxPorts.size("explicit"))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                .ports(StylePorts.background("transparent"))
                .ports(StylePorts.frame("none", 0))
                .ports(scrolling())
                .inBrowser(code("nodes/visual/group", "Group").with(scrolling, focus, deferral));
        return finish(
                group,
                UserPorts.join(
                        BoxPorts.sizeLimits(),
                        StylePorts.frameDetails(),
                        BoxPorts.pointer(),
                        BoxPorts.under(
                                "Focus",
                                input("focus", SIGNAL),
                                output("focused", SIGNAL),
                                output("focusLost", SIGNAL)),
                        BoxPorts.under(
                                "Advanced",
                                input("deferChildren", BOOLEAN).byDefault(false),
                                output("isUpdating", BOOLEAN)),
                        List.of(
                                BoxPorts.element(
                                        "div", "section", "article", "aside", "nav", "header", "footer", "main",
                                        "span"),
                                BoxPorts.childrenCount())));
    }

    private static List<Port> layout() {
        Choice start = new Choice("flex-start", "Start");
        Choice center = new Choice("center");
        Choice end = new Choice("flex-end", "End");
        PortType spread = oneOf(
                start,
                center,
                end,
                new Choice("space-between"),
                new Choice("space-around"),
                new Choice("space-evenly"));
        PortType wrapping =
                oneOf(new Choice("nowrap", "Off"), new Choice("wrap", "On"), new Choice("wrap-reverse", "Reversed"));
        PortType gap = PortType.number("px", "%", "em");
        Condition wraps = Condition.is("flexWrap", "wrap", "wrap-reverse");
        return BoxPorts.under(
                "Layout",
                input("flexDirection", oneOf(new Choice("column"), new Choice("row"), new Choice("none", "Free")))
                        .perBreakpoint()
                        .labelled("Direction")
                        .byDefault("column"),
                input("alignItems", oneOf(start, center, end)).perBreakpoint().byDefault("flex-start"),
                input("justifyContent", spread)
                        .perBreakpoint()
                        .labelled("Distribute")
                        .byDefault("flex-start"),
                input("rowGap", gap)
                        .perBreakpoint()
                        .labelled("Vertical Gap")
                        .byDefault(0)
                        .shownWhen(Condition.is("flexDirection", "column").or(wraps)),
                input("columnGap", gap)
                        .perBreakpoint()
                        .labelled("Horizontal Gap")
                        .byDefault(0)
                        .shownWhen(Condition.is("flexDirection", "row").or(wraps)),
                input("flexWrap", wrapping)
                        .perBreakpoint()
                        .labelled("Wrap")
                        .byDefault("nowrap")
                        .shownWhen(Condition.is("flexDirection", "column", "row")),
                input("alignContent", spread).labelled("Align Lines").shownWhen(wraps),
                input("clip", BOOLEAN).labelled("Clip Content").byDefault(false));
    }

    private static List<Port> scrolling() {
        Condition flows = Condition.is("flexDirection", "column", "row");
        Condition scrolls = flows.and(Condition.isOn("scrollEnabled"));
        Condition scripted = scrolls.and(Condition.isOn("nativeScroll").negate());
        return BoxPorts.under(
                "Scrolling",
                input("scrollEnabled", BOOLEAN)
                        .labelled("Scroll")
                        .byDefault(false)
                        .shownWhen(flows),
                input("nativeScroll", BOOLEAN)
                        .labelled("Native Scrolling")
                        .byDefault(true)
                        .shownWhen(scrolls),
                input("showScrollbar", BOOLEAN).byDefault(false).shownWhen(scripted),
                input("scrollBounceEnabled", BOOLEAN)
                        .labelled("Bounce at Ends")
                        .byDefault(true)
                        .shownWhen(scripted),
                input("scrollSnapEnabled", BOOLEAN)
                        .labelled("Snap")
                        .byDefault(false)
                        .shownWhen(scripted),
                input("scrollSnapToEveryItem", BOOLEAN)
                        .labelled("Snap to Each Child")
                        .byDefault(false)
                        .shownWhen(scripted.and(Condition.isOn("scrollSnapEnabled"))),
                input("scrollToIndex.do", SIGNAL).labelled("Scroll to Index").shownWhen(scripted),
                input("scrollToIndex.index", NUMBER)
                        .labelled("Index")
                        .byDefault(0)
                        .shownWhen(scripted),
                input("scrollToIndex.duration", NUMBER)
                        .labelled("Time to Index")
                        .byDefault(500)
                        .shownWhen(scripted),
                input("scrollToElement.do", SIGNAL)
                        .labelled("Scroll to Element")
                        .shownWhen(scripted),
                input("scrollToElement.element", PortType.of(ValueKind.REFERENCE))
                        .labelled("Element")
                        .wireOnly()
                        .shownWhen(scripted),
                input("scrollToElement.duration", NUMBER)
                        .labelled("Time to Element")
                        .byDefault(500)
                        .shownWhen(scripted),
                output("onScrollPositionChanged", NUMBER).labelled("Scroll Position"),
                output("onScrollStart", SIGNAL).labelled("Scroll Start"),
                output("onScrollEnd", SIGNAL).labelled("Scroll End"));
    }

    private static NodeType text() {
        NodeType.Builder text = visual("Text", Category.VISUAL, "Shows a word, a heading or a paragraph.")
                .visualStates("hover")
                .captionFrom("text")
                .group("Content", input("text", PortType.text(Syntax.MULTILINE)).byDefault("Text"))
                .ports(StylePorts.typography("", "Typography", Condition.ALWAYS))
                .group(
                        "Typography",
                        StylePorts.textAlignment(),
                        input("textAlignY", oneOf("top", "center", "bottom"))
                                .labelled("Vertical Align")
                                .byDefault("top"),
                        input(
                                        "wordBreak",
                                        oneOf(
                                                new Choice("normal", "Between Words"),
                                                new Choice("break-all", "Anywhere")))
                                .labelled("Break Lines")
                                .byDefault("normal"))
                .ports(BoxPorts.size("contentHeight"))
                .ports(BoxPorts.margins())
                .inBrowser(code("nodes/visual/text", "TextNode").prepared(PaintOrder::markIfUnlayered));
        return finish(
                text,
                UserPorts.join(
                        BoxPorts.sizeLimits(),
                        BoxPorts.pointer(),
                        List.of(BoxPorts.element("div", "h1", "h2", "h3", "h4", "h5", "h6", "p", "span"))));
    }

    private static NodeType image() {
        NodeType.Builder image = visual("Image", Category.VISUAL, "Shows a picture from the project or the web.")
                .visualStates("hover")
                .group(
                        "Content",
                        input("src", PortType.of(ValueKind.IMAGE))
                                .labelled("Source")
                                .perState(),
                        input("alt", STRING).labelled("Description").byDefault(""),
                        input("srcSet", STRING).labelled("Source Set").perState())
                .ports(
                        output("onLoad", SIGNAL).labelled("Loaded"),
                        output("onError", SIGNAL).labelled("Failed to Load"))
                .ports(BoxPorts.size("contentSize"))
                .group(
                        "Size",
                        input("objectFit", oneOf("fill", "contain", "cover", "none", "scale-down"))
                                .labelled("Fit")
                                .byDefault("contain")
                                .perState()
                                .shownWhen(Condition.is("sizeMode", "explicit")))
                .ports(BoxPorts.margins())
                .ports(StylePorts.frame("none", 0))
                .inBrowser(code("nodes/visual/image", "Image").prepared(PaintOrder::markIfUnlayered));
        return finish(image, UserPorts.join(BoxPorts.sizeLimits(), StylePorts.frameDetails(), BoxPorts.pointer()));
    }

    private static NodeType icon() {
        NodeType.Builder icon = visual(
                        "net.noodl.visual.icon", Category.VISUAL, "Shows a Material icon or a small picture.")
                .labelled("Icon")
                .ports(StylePorts.icon("#FFFFFF", Condition.ALWAYS))
                .ports(BoxPorts.margins())
                .ports(BoxPorts.padding(0, 0))
                // The format's default is nothing, in white, which would leave a new node unseen.
                .initialParameters(Fields.EMPTY
                        .with(
                                "iconIconSource",
                                Fields.EMPTY.with("class", "material-icons").with("code", "star"))
                        .with("iconColor", "#000000"))
                .inBrowser(BrowserCode.of("nodes/visual/icon", "Icon").with(BoxPorts.BOUNDS));
        return finish(icon, List.of());
    }
}
