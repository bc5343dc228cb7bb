package dev.soba.core.edit;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.project.Project;

/** Makes an edit that removes a name from which ports follow, and removes their wires too. */
public record RemovePorts(Catalogue catalogue, Edit cause, String name) implements Edit {
    @Override
    public String label() {
        return "Remove “" + name + "”";
    }

    @Override
    public Project applyTo(Project project) {
        return VanishedPorts.repair(
                catalogue,
                project,
                cause,
                name,
                (graph, nodeId, port, present) -> graph.withConnections(graph.connections().stream()
                        .filter(wire -> !VanishedPorts.isAt(wire, nodeId, port))
                        .toList()));
    }
}
