package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import java.util.List;
import java.util.regex.Pattern;

/** Nodes that hold or build one value. */
public final class ValueNodes {
    private static final String MODULE = "nodes/values";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private ValueNodes() {}

    public static List<NodeType> all() {
        return List.of(
                holder("String", "Holds a text.", input("value", STRING).byDefault(""))
                        .onServer()
                        .ports(output("length", NUMBER))
                        .build(),
                holder("Number", "Holds a number.", input("value", NUMBER).byDefault(0))
                        .onServer()
                        .build(),
                holder(
                                "Boolean",
                                "Holds true or false.",
                                input("value", BOOLEAN).byDefault(false))
                        .onServer()
                        .build(),
                holder("Color", "Holds a colour.", input("value", COLOR).byDefault("#f1f2f4"))
                        .build(),
                NodeType.named("String Format", Category.VALUES)
                        .help("Builds a text from a pattern. Each {name} in it becomes an input.")
                        .captionFrom("format")
                        .ports(input("format", PortType.text(Syntax.MULTILINE)), output("formatted", STRING))
                        .dynamicPorts(ValueNodes::placeholders)
                        .onServer()
                        .inBrowser(MODULE, "StringFormat")
                        .build());
    }

    private static NodeType.Builder holder(String name, String help, Port value) {
        return NodeType.named(name, Category.VALUES)
                .help(help)
                .ports(value, input("saveValue", SIGNAL).labelled("Set"))
                .ports(
                        output("savedValue", value.type()).labelled("Value"),
                        output("changed", SIGNAL),
                        output("stored", SIGNAL))
                .inBrowser(MODULE, name + "Value");
    }

    private static List<Port> placeholders(PortContext context) {
        List<String> names = UserPorts.scan(PLACEHOLDER, context.text("format")).stream()
                .filter(name -> !name.equals("format"))
                .toList();
        return UserPorts.named(names, "", Plug.INPUT, STRING, "Values");
    }
}
