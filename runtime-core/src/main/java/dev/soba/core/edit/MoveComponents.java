package dev.soba.core.edit;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Renames or moves a component or folder with all that is below it. References follow. */
public record MoveComponents(Catalogue catalogue, String from, String to) implements Edit {
    @Override
    public String label() {
        return ComponentPaths.parent(from).equals(ComponentPaths.parent(to)) ? "Rename" : "Move";
    }

    /** A component that is in the way, and makes this edit change nothing. */
    public Optional<String> clashIn(Project project) {
        Map<String, String> names = newNames(project);
        return names.values().stream()
                .filter(name ->
                        !names.containsKey(name) && project.component(name).isPresent())
                .findFirst();
    }

    @Override
    public Project applyTo(Project project) {
        if (clashIn(project).isPresent()) {
            return project;
        }
        Map<String, String> names = newNames(project);
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        List<ContentScript> scripts = ContentScript.allIn(project).stream()
                .map(script -> script.withComponent(names.getOrDefault(script.component(), script.component())))
                .toList();
        return ContentScript.storeIn(project, scripts).mapComponents(component -> {
            Graph graph = component.graph().mapNodes(node -> follow(ports, component, node, names));
            return component.withGraph(graph).withName(names.getOrDefault(component.name(), component.name()));
        });
    }

    private static Node follow(ProjectPorts ports, Component component, Node node, Map<String, String> names) {
        return ComponentReferences.map(ports, component, node, name -> names.getOrDefault(name, name));
    }

    private Map<String, String> newNames(Project project) {
        List<String> moved = project.components().stream()
                .map(Component::name)
                .filter(name -> ComponentPaths.isWithin(name, from))
                .distinct()
                .toList();
        return moved.stream().collect(Collectors.toMap(name -> name, name -> to + name.substring(from.length())));
    }
}
