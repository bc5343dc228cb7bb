package dev.soba.core.nodes;

import static dev.soba.core.catalogue.PortType.ANY;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.StoredPorts;
import java.util.List;

/** The nodes through which a component meets the graph that uses it. */
final class ComponentNodes {
    private static final String MODULE = "engine/instance";

    private ComponentNodes() {}

    static List<NodeType> all() {
        return List.of(
                NodeType.named(ComponentInterface.INPUTS_TYPE, Category.COMPONENT_TOOLS)
                        .help("Gives this component inputs, which each instance can set or wire.")
                        .dynamicPorts(context -> declared(context, Plug.OUTPUT))
                        .onServer()
                        .inBrowser(MODULE, "ComponentInputs")
                        .build(),
                NodeType.named(ComponentInterface.OUTPUTS_TYPE, Category.COMPONENT_TOOLS)
                        .help("Gives this component outputs, through which it tells its surroundings what happened.")
                        .dynamicPorts(context -> declared(context, Plug.INPUT))
                        .onServer()
                        .inBrowser(MODULE, "ComponentOutputs")
                        .build(),
                NodeType.named(ComponentInterface.CHILDREN_TYPE, Category.COMPONENT_TOOLS)
                        .help("Marks the place where the children of an instance are shown.")
                        .traits(Trait.VISUAL)
                        .onServer()
                        .inBrowser(MODULE, "ComponentChildren")
                        .build());
    }

    private static List<Port> declared(PortContext context, Plug plug) {
        return StoredPorts.declaredOn(context.node()).stream()
                .map(port -> Port.of(port.name(), plug, ANY)
                        .labelled(port.name())
                        .in(port.group())
                        .wireOnly())
                .toList();
    }
}
