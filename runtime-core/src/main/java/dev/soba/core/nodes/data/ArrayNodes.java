package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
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
    public static final List<Port> CONTENTS =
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
                NodeType.named("CollectionClear", Category.DATA)
                        .labelled("Clear Array")
                        .help("Takes all Objects out of an Array.")
                        .ports(
                                input("collectionId", STRING).labelled("Array Id"),
                                input("clear", SIGNAL).labelled("Do"),
                                output("modified", SIGNAL).labelled("Done"))
                        .inBrowser(MODULE, "ClearArray")
                        .build(),
                NodeType.named("CollectionNew", Category.DATA)
                        .labelled("Create New Array")
                        .help("Makes an Array with an id of its own, empty or with the items that you give it.")
                        .ports(
                                input("items", ARRAY),
                                input("new", SIGNAL).labelled("Do"),
                                output("id", STRING),
                                output("created", SIGNAL).labelled("Done"))
                        .inBrowser(MODULE, "CreateArray")
                        .build(),
                filter(),
                map(),
                runTasks());
    }

    /** The inputs that cut a page out of a result. */
    public static List<Port> limit(String prefix) {
        Condition limited = Condition.isOn(prefix + "EnableLimit");
        return Stream.of(
                        input(prefix + "EnableLimit", BOOLEAN)
                                .labelled("Use Limit")
                                .byDefault(false),
                        input(prefix + "Limit", NUMBER)
                                .labelled("Limit")
                                .byDefault(10)
                                .shownWhen(limited),
                        input(prefix + "Skip", NUMBER)
                                .labelled("Skip")
                                .byDefault(0)
                                .shownWhen(limited))
                .map(port -> port.in("Limit"))
                .toList();
    }

    private static NodeType map() {
        return NodeType.named("Map Collection", Category.DATA)
                .labelled("Array Map")
                .help("Makes a new Object from each one in an Array, with the properties that a script names.")
                .initialParameters(Fields.EMPTY.with(
                        "mapScript", "map({\n  Label: \"name\",\n  Value: (object) => object.id,\n});\n"))
                .ports(
                        input("items", ARRAY),
                        input("mapScript", PortType.text(Syntax.JAVASCRIPT))
                                .labelled("Script")
                                .editOnly())
                .ports(
                        output("items", ARRAY),
                        output("count", NUMBER),
                        output("modified", SIGNAL).labelled("Changed"))
                .inBrowser(BrowserCode.of("nodes/data/array-map", "ArrayMap")
                        .script("mapScript", text -> new Script(false, "map,object", text)))
                .build();
    }

    private static NodeType runTasks() {
        return NodeType.named("RunTasks", Category.DATA)
                .labelled("Run Tasks")
                .help(
                        "Runs a component for each Object of an Array. It gets the signal Do, and answers Success or Failure.")
                .ports(
                        input("items", ARRAY),
                        input("taskTemplate", PortType.of(ValueKind.COMPONENT)).labelled("Template"),
                        input("maxRunningTasks", NUMBER).labelled("At Once").byDefault(10),
                        input("stopOnFailure", BOOLEAN).byDefault(false),
                        input("run", SIGNAL).labelled("Do"),
                        input("abort", SIGNAL))
                .signals(Plug.OUTPUT, "success", "failure", "done", "aborted")
                .onServer()
                .inBrowser("nodes/data/run-tasks", "RunTasks")
                .build();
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
        return NodeType.named("Filter Collection", Category.DATA)
                .labelled("Array Filter")
                .help("Picks, sorts and limits the Objects of an Array.")
                .ports(input("items", ARRAY), input("enabled", BOOLEAN).byDefault(true), input("filter", SIGNAL))
                .ports(
                        input("filterFilter", names).labelled("Filter By").editOnly(),
                        input("filterSort", names).labelled("Sort By").editOnly())
                .ports(limit("filter"))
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
