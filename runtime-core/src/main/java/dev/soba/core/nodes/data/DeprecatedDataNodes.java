package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.StoredPorts;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.project.Component;
import java.util.List;
import java.util.Set;

/** The data nodes of older projects, each of which both reads and writes. */
public final class DeprecatedDataNodes {
    private static final String MODULE = "nodes/deprecated/data";
    private static final String STATE = "Component State";
    private static final String PARENT_STATE = "Parent Component State";
    private static final List<Port> STORING = List.of(input("store", SIGNAL).labelled("Set"), output("stored", SIGNAL));

    private DeprecatedDataNodes() {}

    public static List<NodeType> all() {
        return List.of(
                object(),
                array(),
                NodeType.named("Variable", Category.DATA)
                        .help("A named value that the whole app shares, which can wait for a signal to be set.")
                        .replacedBy(Successor.of("Variable2"))
                        .captionFrom("name")
                        .ports(ObjectNodes.VARIABLE_PORTS)
                        .ports(STORING)
                        .inBrowser(MODULE, "StoringVariable")
                        .build(),
                ComponentObjectNodes.reader(STATE, "Component Object", "value-")
                        .help("Values of one component instance, which can wait for a signal to be set.")
                        .replacedBy(Successor.of(ComponentObjectNodes.OWN).onlyIf(DeprecatedDataNodes::misleadsNoChild))
                        .ports(STORING)
                        .inBrowser(MODULE, "ComponentState")
                        .build(),
                ComponentObjectNodes.reader(PARENT_STATE, "Parent Component Object", "")
                        .help(
                                "The values of the nearest component around this one that has the older Component Object.")
                        .replacedBy(Successor.of(ComponentObjectNodes.PARENT)
                                .renaming(prefixing("value-"))
                                .onlyIf(DeprecatedDataNodes::findsSameParent))
                        .ports(STORING)
                        .inBrowser(MODULE, "ParentState")
                        .build(),
                NodeType.named("Globals", Category.DATA)
                        .help("Values that all Globals nodes share by name, apart from the Variables.")
                        .traits(Trait.DEPRECATED)
                        .dynamicPorts(DeprecatedDataNodes::globals)
                        .inBrowser(MODULE, "Globals")
                        .build());
    }

    private static NodeType object() {
        return NodeType.named("Model", Category.DATA)
                .labelled("Object")
                .help("Reads, writes, clears and creates an Object.")
                .replacedBy(Successor.of("Model2").renaming(prefixing("prop-")))
                .ports(input("modelId", STRING).labelled("Id"), ObjectNodes.properties(), output("id", STRING))
                .ports(STORING)
                .signals(Plug.INPUT, "fetch", "new", "clear")
                .signals(Plug.OUTPUT, "changed", "fetched", "created")
                .dynamicPorts(context -> ObjectNodes.propertyPorts(context, ""))
                .inBrowser(MODULE, "StoringObject")
                .build();
    }

    private static NodeType array() {
        return NodeType.named("Collection", Category.DATA)
                .labelled("Array")
                .help("Reads, changes and creates an Array.")
                .replacedBy(Successor.of("Collection2"))
                .captionFrom("collectionId")
                .ports(
                        input("collectionId", STRING).labelled("Id"),
                        input("items", ArrayNodes.ARRAY),
                        input("modifyId", STRING).labelled("Item Id").wireOnly())
                .ports(output("id", STRING), output("items", ArrayNodes.ARRAY), output("count", NUMBER))
                .ports(STORING)
                .signals(Plug.INPUT, "fetch", "new", "add", "remove", "clear")
                .signals(Plug.OUTPUT, "changed", "fetched", "created", "modified")
                .inBrowser(MODULE, "StoringArray")
                .build();
    }

    private static List<Port> globals(PortContext context) {
        List<String> names =
                StoredPorts.declaredOn(context.node()).stream().map(Port::name).toList();
        return UserPorts.join(
                UserPorts.named(names, "", Plug.INPUT, ANY, "Values"),
                UserPorts.named(names, "", Plug.OUTPUT, ANY, "Values"));
    }

    private static Successor.Renaming prefixing(String prefix) {
        return (old, port) -> old.names("properties").contains(port) ? prefix + port : port;
    }

    /** Children find their parent by the type of this node, so changing it may hide or reveal the component. */
    private static boolean misleadsNoChild(PortContext context) {
        List<Component> all = context.project().components();
        boolean seeksCurrent = all.stream()
                .flatMap(component -> component.graph().nodes().stream())
                .anyMatch(node -> Set.of(ComponentObjectNodes.PARENT, ComponentObjectNodes.SET_PARENT)
                                .contains(node.type())
                        || node.parameters().toString().contains("ParentObject"));
        return all.stream().noneMatch(component -> has(component, PARENT_STATE))
                && (!seeksCurrent || has(context.component(), ComponentObjectNodes.OWN));
    }

    private static boolean findsSameParent(PortContext context) {
        return context.project().components().stream()
                .allMatch(component -> has(component, STATE) == has(component, ComponentObjectNodes.OWN));
    }

    private static boolean has(Component component, String type) {
        return component.graph().nodes().stream().anyMatch(node -> node.type().equals(type));
    }
}
