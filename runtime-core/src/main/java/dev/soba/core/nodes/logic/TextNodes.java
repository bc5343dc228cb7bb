package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.List;

/** Nodes that choose, cut and make texts. */
public final class TextNodes {
    private static final String MODULE = "nodes/text";

    private TextNodes() {}

    public static List<NodeType> all() {
        return List.of(
                NodeType.named("Boolean To String", Category.VALUES)
                        .help("Gives one text for true and another for false.")
                        .ports(
                                input("input", BOOLEAN).labelled("Selector"),
                                input("trueString", STRING).labelled("If True"),
                                input("falseString", STRING).labelled("If False"))
                        .ports(
                                output("currentValue", STRING),
                                output("inputChanged", SIGNAL).labelled("Selector Changed"))
                        .onServer()
                        .inBrowser(MODULE, "BooleanToString")
                        .build(),
                NodeType.named("Date To String", Category.VALUES)
                        .help(
                                "Writes a date with {year}, {yearShort}, {month}, {monthShort}, {date}, {hours}, {minutes} and {seconds}.")
                        .ports(
                                input("input", PortType.of(ValueKind.DATE)).labelled("Date"),
                                input("formatString", STRING).labelled("Format").byDefault("{year}-{month}-{date}"))
                        .ports(
                                output("currentValue", STRING).labelled("Date String"),
                                output("inputChanged", SIGNAL).labelled("Date Changed"),
                                output("onError", SIGNAL).labelled("Invalid Date"))
                        .onServer()
                        .inBrowser(MODULE, "DateToString")
                        .build(),
                NodeType.named("String Mapper", Category.VALUES)
                        .help("Looks a text up among its numbered inputs, and gives the output with the same number.")
                        .ports(
                                input("inputString", STRING),
                                input("defaultMapping", STRING).labelled("Default"),
                                output("mappedString", STRING))
                        .dynamicPorts(context -> UserPorts.numbered(context, STRING, "input", "output"))
                        .onServer()
                        .inBrowser(MODULE, "StringMapper")
                        .build(),
                NodeType.named("Substring", Category.VALUES)
                        .help("Cuts out a part of a text, counting from 0. Without an End, it takes the rest.")
                        .ports(
                                input("string", STRING).byDefault(""),
                                input("start", NUMBER).byDefault(0),
                                input("end", NUMBER),
                                output("result", STRING))
                        .onServer()
                        .inBrowser(MODULE, "Substring")
                        .build(),
                NodeType.named("Unique Id", Category.VALUES)
                        .help("Gives a random id, and a new one on each signal.")
                        .ports(input("new", SIGNAL), output("guid", STRING).labelled("Id"))
                        .onServer()
                        .inBrowser(MODULE, "UniqueId")
                        .build(),
                NodeType.named("String Selector", Category.VALUES)
                        .labelled("Index To String")
                        .help("Gives the text whose number is the index.")
                        .traits(Trait.DEPRECATED)
                        .ports(
                                input("index", NUMBER).byDefault(0),
                                output("currentValue", STRING),
                                output("indexChanged", SIGNAL))
                        .dynamicPorts(context -> UserPorts.numbered(context, STRING, "input"))
                        .inBrowser("nodes/deprecated/numbered", "IndexToString")
                        .build());
    }
}
