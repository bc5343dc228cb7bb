package dev.soba.core.nodes.visual;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import java.util.List;

/** Circle, Columns, Drag and CSS Definition. */
public final class LayoutNodes {
    private LayoutNodes() {}

    public static List<NodeType> all() {
        return List.of(circle(), columns(), drag(), cssDefinition());
    }

    private static NodeType circle() {
        Condition stroked = Condition.isOn("strokeEnabled");
        NodeType.Builder circle = VisualNodes.visual(
                        "Circle", Category.VISUAL, "Draws a disc, a ring or a part of one.")
                .group(
                        "Shape",
                        input("size", NUMBER).byDefault(100).perBreakpoint(),
                        input("startAngle", NUMBER).byDefault(0),
                        input("endAngle", NUMBER).byDefault(360))
                .group(
                        "Style",
                        input("fillEnabled", BOOLEAN).labelled("Fill").byDefault(true),
                        input("fillColor", COLOR)
                                .labelled("Fill Colour")
                                .byDefault("red")
                                .shownWhen(Condition.isOn("fillEnabled")),
                        input("strokeEnabled", BOOLEAN).labelled("Stroke").byDefault(false),
                        input("strokeWidth", NUMBER).byDefault(10).shownWhen(stroked),
                        input("strokeColor", COLOR)
                                .labelled("Stroke Colour")
                                .byDefault("black")
                                .shownWhen(stroked),
                        input("strokeLineCap", oneOf(new Choice("butt", "Flat"), new Choice("round")))
                                .labelled("Ends")
                                .byDefault("butt")
                                .shownWhen(stroked))
                .ports(BoxPorts.margins())
                .inBrowser(VisualNodes.code("nodes/visual/circle", "Circle"));
        return VisualNodes.finish(circle, BoxPorts.pointer());
    }

    private static NodeType columns() {
        PortType places = oneOf(new Choice("flex-start", "Start"), new Choice("center"), new Choice("flex-end", "End"));
        NodeType.Builder columns = VisualNodes.visual(
                        "net.noodl.visual.columns",
                        Category.VISUAL,
                        "Lays its children out in columns, row after row, and folds them when space is short.")
                .labelled("Columns")
                .group(
                        "Layout",
                        input("layoutString", STRING)
                                .labelled("Width Ratios")
                                .byDefault("1 2 1")
                                .perBreakpoint(),
                        input("marginX", BoxPorts.PIXELS)
                                .labelled("Horizontal Gap")
                                .byDefault(16)
                                .perBreakpoint(),
                        input("marginY", BoxPorts.PIXELS)
                                .labelled("Vertical Gap")
                                .byDefault(16)
                                .perBreakpoint(),
                        input("minWidth", BoxPorts.PIXELS)
                                .labelled("Narrowest Column")
                                .byDefault(0)
                                .perBreakpoint(),
                        input("direction", oneOf("row", "column"))
                                .byDefault("row")
                                .perBreakpoint(),
                        input("justifyContent", places)
                                .labelled("Distribute")
                                .byDefault("flex-start")
                                .perBreakpoint());
        return holder(columns, "nodes/visual/columns", "Columns");
    }

    private static NodeType drag() {
        PortType axes = oneOf(new Choice("x", "Horizontal"), new Choice("y", "Vertical"), new Choice("both"));
        NodeType.Builder drag = VisualNodes.visual("Drag", Category.VISUAL, "Lets the user drag its child.")
                .group(
                        "Drag",
                        input("enabled", BOOLEAN).byDefault(true),
                        input("axis", axes).byDefault("x"),
                        input("useParentBounds", BOOLEAN)
                                .labelled("Stay in Parent")
                                .byDefault(true),
                        input("scale", NUMBER).labelled("Scale of Parent").byDefault(1))
                .ports(
                        output("onStart", SIGNAL).labelled("Drag Started"),
                        output("onDrag", SIGNAL).labelled("Dragged"),
                        output("onStop", SIGNAL).labelled("Drag Ended"));
        for (String axis : List.of("X", "Y")) {
            String snap = "snapToPosition" + axis;
            drag.group(
                            "Position",
                            input("inputPosition" + axis, NUMBER).labelled("Position " + axis),
                            output("position" + axis, NUMBER),
                            output("delta" + axis, NUMBER))
                    .group(
                            "Snapping",
                            input(snap + ".do", SIGNAL).labelled("Snap " + axis),
                            input(snap + ".value", NUMBER)
                                    .labelled("To " + axis)
                                    .byDefault(0),
                            input(snap + ".duration", NUMBER)
                                    .labelled("Time for " + axis)
                                    .byDefault(300));
        }
        return holder(drag, "nodes/visual/drag", "Drag");
    }

    /** Finishes a type that arranges its children and has no look of its own. */
    private static NodeType holder(NodeType.Builder type, String module, String className) {
        return type.traits(Trait.HAS_CHILDREN)
                .ports(BoxPorts.mounted())
                .ports(BoxPorts.common())
                .ports(BoxPorts.variant(), BoxPorts.childrenCount())
                .inBrowser(BrowserCode.of(module, className).with(BoxPorts.BOUNDS))
                .build();
    }

    private static NodeType cssDefinition() {
        return NodeType.named("CSS Definition", Category.SCRIPTS)
                .available(Availability.ON_A_PAGE)
                .help("Adds a style sheet to the app for as long as its component is in use.")
                .ports(input("style", PortType.text(Syntax.CSS)))
                .inBrowser("nodes/visual/css-definition", "CssDefinition")
                .build();
    }
}
