package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import java.util.ArrayList;
import java.util.List;

/** Nodes that read and write Objects and Variables. */
public final class ObjectNodes {
    static final List<Port> VARIABLE_PORTS = List.of(
            input("name", STRING),
            input("value", ANY),
            input("fetch", SIGNAL),
            output("value", ANY),
            output("name", STRING),
            output("changed", SIGNAL),
            output("fetched", SIGNAL));
    private static final String MODULE = "nodes/data/object";
    private static final String PROPERTIES = "Properties";

    private ObjectNodes() {}

    public static List<NodeType> all() {
        return List.of(variable(), setVariable(), object(), createObject(), setProperties());
    }

    private static NodeType variable() {
        return NodeType.named("Variable2", Category.DATA)
                .labelled("Variable")
                .help("A named value that the whole app shares.")
                .captionFrom("name")
                .ports(VARIABLE_PORTS)
                .onServer()
                .inBrowser("nodes/data/variable", "Variable")
                .build();
    }

    private static NodeType setVariable() {
        Port kinds = UserPorts.kindChooser(
                "setWith",
                ValueKind.ANY,
                ValueKind.STRING,
                ValueKind.BOOLEAN,
                ValueKind.NUMBER,
                ValueKind.DATE,
                ValueKind.OBJECT,
                ValueKind.ARRAY);
        List<Choice> choices = new ArrayList<>(kinds.type().choices());
        choices.add(new Choice("emptyString", "Empty text"));
        Port setWith = input("setWith", oneOf(choices))
                .labelled("Set As")
                .byDefault("*")
                .editOnly();
        return NodeType.named("Set Variable", Category.DATA)
                .help("Gives a Variable a new value when it gets a signal.")
                .captionFrom("name")
                .ports(input("name", STRING), setWith, input("do", SIGNAL), output("done", SIGNAL))
                .dynamicPorts(context -> context.text("setWith").equals("emptyString")
                        ? List.of()
                        : List.of(input("value", takingIds(UserPorts.chosenType(context, setWith)))))
                .onServer()
                .inBrowser("nodes/data/variable", "SetVariable")
                .build();
    }

    /** Text at an array port would be read as a list, but here it is the id of one. */
    private static PortType takingIds(PortType type) {
        return type.kind() == ValueKind.ARRAY ? ANY : type;
    }

    private static NodeType object() {
        return NodeType.named("Model2", Category.DATA)
                .labelled("Object")
                .help("Reads and writes the properties of one Object, and follows their changes.")
                .ports(identity())
                .ports(
                        properties(),
                        input("fetch", SIGNAL),
                        output("id", STRING),
                        output("changed", SIGNAL),
                        output("fetched", SIGNAL))
                .dynamicPorts(context -> propertyPorts(context, "prop-"))
                .onServer()
                .inBrowser(MODULE, "ObjectNode")
                .build();
    }

    static List<Port> propertyPorts(PortContext context, String prefix) {
        List<String> names = context.names("properties");
        return UserPorts.join(
                UserPorts.named(names, prefix, Plug.INPUT, ANY, PROPERTIES).stream()
                        .map(Port::wireOnly)
                        .toList(),
                UserPorts.named(names, prefix, Plug.OUTPUT, ANY, PROPERTIES),
                UserPorts.changeSignals(names));
    }

    private static NodeType createObject() {
        return NodeType.named("NewModel", Category.DATA)
                .labelled("Create New Object")
                .help("Makes an Object with the properties that you give it.")
                .ports(
                        properties(),
                        input("new", SIGNAL).labelled("Do"),
                        output("id", STRING),
                        output("created", SIGNAL).labelled("Done"))
                .dynamicPorts(ObjectNodes::typedProperties)
                .onServer()
                .inBrowser(MODULE, "CreateObject")
                .build();
    }

    private static NodeType setProperties() {
        return NodeType.named("SetModelProperties", Category.DATA)
                .labelled("Set Object Properties")
                .help("Changes properties of an Object when it gets a signal.")
                .ports(identity())
                .ports(
                        properties(),
                        input("store", SIGNAL).labelled("Do"),
                        output("id", STRING),
                        output("stored", SIGNAL).labelled("Done"))
                .dynamicPorts(ObjectNodes::typedProperties)
                .onServer()
                .inBrowser(MODULE, "SetObjectProperties")
                .build();
    }

    /** The inputs that say which Object a node means. */
    public static List<Port> identity() {
        PortType sources = oneOf(new Choice("explicit", "By Id"), new Choice("foreach", "Repeater's Item"));
        return List.of(
                input("idSource", sources)
                        .labelled("Which Object")
                        .byDefault("explicit")
                        .editOnly(),
                input("modelId", STRING).labelled("Id").onlyWhen(Condition.is("idSource", "explicit")));
    }

    static Port properties() {
        return Port.names("properties").in(PROPERTIES);
    }

    static List<Port> typedProperties(PortContext context) {
        List<Port> ports = new ArrayList<>();
        for (String name : context.names("properties")) {
            Port chooser = UserPorts.kindChooser(
                    "type-" + name,
                    ValueKind.ANY,
                    ValueKind.STRING,
                    ValueKind.BOOLEAN,
                    ValueKind.NUMBER,
                    ValueKind.DATE,
                    ValueKind.ARRAY,
                    ValueKind.OBJECT);
            ports.add(input("prop-" + name, UserPorts.chosenType(context, chooser))
                    .labelled(name)
                    .in("Values"));
            ports.add(chooser.labelled(name).in("Value Types"));
        }
        return ports;
    }
}
