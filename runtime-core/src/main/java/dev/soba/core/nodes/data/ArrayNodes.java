package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Nodes that hold, change and filter Arrays. */
public final class ArrayNodes {
    static final PortType ARRAY = PortType.of(ValueKind.ARRAY);

    private static final String MODULE = "nodes/data/array";
    private static final List<Port> CONTENTS =
            List.of(output("items", ARRAY), output("count", NUMBER), output("firstItemId", STRING));

    private ArrayNodes() {}

    public static List<NodeType> all() {
        return List.of(
                array(),
                staticArray(),
                action("CollectionInsert", "Insert Object Into Array", "add")
                        .help("Adds an Object to the end of an Array.")
                        .inBrowser(MODULE, "InsertIntoArray")
                        .build(),
                action("CollectionRemove", "Remove Object From Array", "remove")
                        .help("Takes an Object out of an Array.")
                        .inBrowser(MODULE, "RemoveFromArray")
                        .build(),
                filter());
    }

    private static NodeType array() {
        return NodeType.named("Collection2", Category.DATA)
                .labelled("Array")
                .help("A list of Objects. Nodes with the same Id share one list.")
                .captionFrom("collectionId")
                .ports(input("collectionId", STRING).labelled("Id"), input("items", ARRAY), input("fetch", SIGNAL))
                .ports(CONTENTS)
                .ports(output("id", STRING), output("changed", SIGNAL), output("fetched", SIGNAL))
                .inBrowser(MODULE, "ArrayNode")
                .build();
    }

    private static NodeType staticArray() {
        return NodeType.named("Static Data", Category.DATA)
                .labelled("Static Array")
                .help("A list that you write out, as CSV or JSON.")
                .ports(
                        input("type", oneOf(new Choice("csv", "CSV"), new Choice("json", "JSON")))
                                .labelled("Format")
                                .byDefault("csv")
                                .editOnly(),
                        input("csv", PortType.text(Syntax.CSV))
                                .labelled("CSV")
                                .editOnly()
                                .onlyWhen(Condition.is("type", "csv")),
                        input("json", PortType.text(Syntax.JSON))
                                .labelled("JSON")
                                .editOnly()
                                .onlyWhen(Condition.is("type", "json")),
                        output("items", ARRAY),
                        output("count", NUMBER))
                .inBrowser(BrowserCode.of("nodes/data/static-array", "StaticArray")
                        .prepared((context, parameters) ->
                                Fields.EMPTY.with("rows", StaticRows.of(context).toString())))
                .build();
    }

    private static NodeType.Builder action(String name, String label, String signal) {
        return NodeType.named(name, Category.DATA)
                .labelled(label)
                .ports(
                        input("collectionId", STRING).labelled("Array Id"),
                        input("modifyId", STRING).labelled("Object Id").wireOnly())
                .ports(
                        input(signal, SIGNAL).labelled("Do"),
                        output("modified", SIGNAL).labelled("Done"));
    }

    private static NodeType filter() {
        PortType names = PortType.of(ValueKind.STRING_LIST);
        Condition limited = Condition.isOn("filterEnableLimit");
        return NodeType.named("Filter Collection", Category.DATA)
                .labelled("Array Filter")
                .help("Picks, sorts and limits the Objects of an Array.")
                .ports(input("items", ARRAY), input("enabled", BOOLEAN).byDefault(true), input("filter", SIGNAL))
                .ports(
                        input("filterFilter", names).labelled("Filter By").editOnly(),
                        input("filterSort", names).labelled("Sort By").editOnly())
                .group(
                        "Limit",
                        input("filterEnableLimit", BOOLEAN)
                                .labelled("Use Limit")
                                .byDefault(false),
                        input("filterLimit", NUMBER)
                                .labelled("Limit")
                                .byDefault(10)
                                .shownWhen(limited),
                        input("filterSkip", NUMBER)
                                .labelled("Skip")
                                .byDefault(0)
                                .shownWhen(limited))
                .ports(CONTENTS)
                .ports(output("modified", SIGNAL).labelled("Filtered"))
                .dynamicPorts(context -> context.names("filterFilter").stream()
                        .flatMap(name -> testPorts(context, name))
                        .toList())
                .dynamicPorts(context -> UserPorts.named(
                                context.names("filterSort"),
                                "filterSort-",
                                Plug.INPUT,
                                oneOf("ascending", "descending"),
                                "Order")
                        .stream()
                        .map(port -> port.byDefault("ascending"))
                        .toList())
                .inBrowser("nodes/data/array-filter", "ArrayFilter")
                .build();
    }

    private static Stream<Port> testPorts(PortContext context, String property) {
        Port chooser = UserPorts.kindChooser(
                "filterFilterType-" + property, ValueKind.STRING, ValueKind.NUMBER, ValueKind.BOOLEAN);
        PortType type = UserPorts.chosenType(context, chooser);
        List<Choice> tests = new ArrayList<>(List.of(new Choice("eq", "Is"), new Choice("neq", "Is Not")));
        if (type.equals(NUMBER)) {
            tests.addAll(List.of(
                    new Choice("lt", "Less Than"),
                    new Choice("lte", "At Most"),
                    new Choice("gt", "More Than"),
                    new Choice("gte", "At Least")));
        } else if (type.equals(STRING)) {
            tests.add(new Choice("regex", "Matches Pattern"));
        }
        return Stream.of(
                        chooser.labelled("Type"),
                        input("filterFilterOp-" + property, oneOf(tests))
                                .labelled("Test")
                                .byDefault("eq"),
                        input("filterFilterValue-" + property, type).labelled(property),
                        input("filterFilterOption-case-" + property, BOOLEAN)
                                .labelled("Match Case")
                                .byDefault(false)
                                .shownWhen(Condition.is("filterFilterOp-" + property, "regex")))
                .map(port -> port.in("Filter by " + property));
    }
}
