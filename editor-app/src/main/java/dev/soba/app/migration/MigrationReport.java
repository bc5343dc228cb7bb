package dev.soba.app.migration;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Replacements;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.storage.ProjectModule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The deprecated and unknown nodes of a project, by type, and its unsupported modules. */
public record MigrationReport(List<Group> deprecated, List<Group> unknown, List<ProjectModule> modules) {
    record Use(String component, String nodeId, String caption, Optional<Replacement> replacement) {}

    record Group(String typeName, List<Use> uses) {
        List<Replacement> replacements() {
            return uses.stream().flatMap(use -> use.replacement().stream()).toList();
        }
    }

    public static MigrationReport of(ProjectPorts ports, List<ProjectModule> modules) {
        Map<String, Group> deprecated = new LinkedHashMap<>();
        Map<String, Group> unknown = new LinkedHashMap<>();
        for (Component component : ports.project().components()) {
            for (Node node : component.graph().nodes()) {
                Optional<NodeType> type = ports.typeOf(node);
                if (type.map(known -> known.is(NodeType.Trait.DEPRECATED)).orElse(!node.isInstance())) {
                    Use use = new Use(
                            component.name(),
                            node.id(),
                            ports.captionOf(node),
                            Replacements.of(ports, component, node));
                    (type.isPresent() ? deprecated : unknown)
                            .computeIfAbsent(node.type(), name -> new Group(ports.typeNameOf(node), new ArrayList<>()))
                            .uses()
                            .add(use);
                }
            }
        }
        return new MigrationReport(
                List.copyOf(deprecated.values()),
                List.copyOf(unknown.values()),
                modules.stream().filter(module -> module.fault().isPresent()).toList());
    }

    public boolean isEmpty() {
        return deprecated.isEmpty() && unknown.isEmpty() && modules.isEmpty();
    }

    List<Replacement> replacements() {
        return deprecated.stream()
                .flatMap(group -> group.replacements().stream())
                .toList();
    }

    static Edit asOneEdit(List<Replacement> replacements) {
        return new Batch(
                "Replace Old Nodes",
                replacements.stream().map(Replacement::edit).toList());
    }
}
