package dev.soba.core.edit;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;

/**
 * Finds the ports that went away with a name. One name can make many, on many nodes: a state gives "to-open" and
 * "at-open", and a component's input is also a port of its instances and of the popups that show it.
 */
final class VanishedPorts {
    private VanishedPorts() {}

    interface Repair {
        Graph apply(Graph graph, String nodeId, Port vanished, NodePorts present);
    }

    /** Makes an edit, then repairs the graph around each port that it took away and whose name holds the given one. */
    static Project repair(Catalogue catalogue, Project project, Edit cause, String name, Repair repair) {
        ProjectPorts before = new ProjectPorts(catalogue, project);
        ProjectPorts after = new ProjectPorts(catalogue, cause.applyTo(project));
        return after.project().mapComponents(component -> {
            Component earlier = project.component(component.name()).orElse(component);
            Graph graph = component.graph();
            for (Node node : component.graph().nodes()) {
                NodePorts present = after.portsOf(component, node);
                Node former = earlier.graph().node(node.id()).orElse(node);
                for (Port port : before.portsOf(earlier, former).all()) {
                    if (port.name().contains(name)
                            && present.find(port.plug(), port.name()).isEmpty()) {
                        graph = repair.apply(graph, node.id(), port, present);
                    }
                }
            }
            return component.withGraph(graph);
        });
    }

    static boolean isAt(Connection wire, String nodeId, Port port) {
        return port.plug() == Plug.INPUT
                ? wire.toId().equals(nodeId) && wire.toPort().equals(port.name())
                : wire.fromId().equals(nodeId) && wire.fromPort().equals(port.name());
    }
}
