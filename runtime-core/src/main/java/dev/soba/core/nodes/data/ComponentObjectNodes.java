package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import java.util.List;

/** Nodes for the Object that each component instance owns. */
public final class ComponentObjectNodes {
    static final String OWN = "net.noodl.ComponentObject";
    static final String PARENT = "net.noodl.ParentComponentObject";
    static final String SET_PARENT = "net.noodl.SetParentComponentObjectProperties";
    private static final String MODULE = "nodes/data/component-object";

    private ComponentObjectNodes() {}

    public static List<NodeType> all() {
        return List.of(
                reader(OWN, "Component Object", "value-")
                        .help("Values that belong to one instance of this component, and that its children can reach.")
                        .inBrowser(MODULE, "ComponentObject")
                        .build(),
                reader(PARENT, "Parent Component Object", "value-")
                        .help("The values of the nearest component around this one that has a Component Object.")
                        .inBrowser(MODULE, "ParentObject")
                        .build(),
                setter("net.noodl.SetComponentObjectProperties", "Component Object")
                        .inBrowser(MODULE, "SetComponentObject")
                        .build(),
                setter(SET_PARENT, "Parent Component Object")
                        .inBrowser(MODULE, "SetParentObject")
                        .build());
    }

    static NodeType.Builder reader(String name, String label, String prefix) {
        return NodeType.named(name, Category.COMPONENT_TOOLS)
                .labelled(label)
                .ports(ObjectNodes.properties(), input("fetch", SIGNAL))
                .signals(Plug.OUTPUT, "changed", "fetched")
                .dynamicPorts(context -> ObjectNodes.propertyPorts(context, prefix));
    }

    private static NodeType.Builder setter(String name, String subject) {
        return NodeType.named(name, Category.COMPONENT_TOOLS)
                .labelled("Set " + subject + " Properties")
                .help("Changes values of the " + subject + " when it gets a signal.")
                .ports(
                        ObjectNodes.properties(),
                        input("store", SIGNAL).labelled("Do"),
                        output("stored", SIGNAL).labelled("Done"))
                .dynamicPorts(ObjectNodes::typedProperties);
    }
}
