package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ComponentInterface;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.GraphEdit;
import dev.soba.core.edit.RenamePorts;
import dev.soba.core.edit.ReplaceStyle;
import dev.soba.core.edit.VariantEdits;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Something beside a component that nodes refer to by its name, and whose uses have to follow a rename.
 *
 * @param component that of a port, else empty
 * @param owner the node of a port, or the type of a variant
 */
record Named(Kind kind, String component, String owner, String name) {
    enum Kind {
        COLOUR,
        TEXT_STYLE,
        VARIANT,
        PORT
    }

    /** The styles and variants, each with what it stands for. */
    static Map<Named, JsonNode> looksIn(Project project) {
        Map<Named, JsonNode> looks = new LinkedHashMap<>();
        project.colorStyles().forEach((name, colour) -> looks.put(new Named(Kind.COLOUR, "", "", name), colour));
        project.textStyles().forEach((name, style) -> looks.put(new Named(Kind.TEXT_STYLE, "", "", name), style));
        project.variants()
                .forEach(variant -> variant.name()
                        .ifPresent(name -> looks.put(
                                new Named(Kind.VARIANT, "", variant.typeName(), name),
                                variant.look().toJson())));
        return looks;
    }

    /** The new name of each that went while one like it came. Components must have the same names in both. */
    static Map<Named, String> renamesBetween(Project before, Project after) {
        Map<Named, JsonNode> gone = looksIn(before);
        Map<Named, JsonNode> come = looksIn(after);
        Set<Named> stayed = gone.keySet().stream().filter(come::containsKey).collect(Collectors.toSet());
        gone.keySet().removeAll(stayed);
        come.keySet().removeAll(stayed);
        Map<Named, String> renames = new LinkedHashMap<>();
        gone.forEach((old, look) -> come.keySet().stream()
                .filter(now -> now.equals(old.called(now.name)) && look.equals(come.get(now)))
                .findFirst()
                .ifPresent(now -> {
                    come.remove(now);
                    renames.put(old, now.name);
                }));
        Map<String, Component> earlier = new HashMap<>();
        before.components().forEach(component -> earlier.put(component.name(), component));
        after.components()
                .forEach(component -> Optional.ofNullable(earlier.get(component.name()))
                        .ifPresent(old -> addRenamedPorts(old, component, renames)));
        return renames;
    }

    /** A port that has another name in the same place, and still has its wires. */
    private static void addRenamedPorts(Component before, Component after, Map<Named, String> renames) {
        before.graph().roots().stream().filter(ComponentInterface::isBoundary).forEach(node -> {
            List<String> old = portsOf(node);
            List<String> now = after.graph().node(node.id()).map(Named::portsOf).orElse(List.of());
            for (int index = 0; index < Math.min(old.size(), now.size()); index++) {
                if (!now.contains(old.get(index))
                        && !old.contains(now.get(index))
                        && farEnds(after, node, now.get(index)).containsAll(farEnds(before, node, old.get(index)))) {
                    renames.put(new Named(Kind.PORT, before.name(), node.id(), old.get(index)), now.get(index));
                }
            }
        });
    }

    private static List<String> portsOf(Node node) {
        return node.extras()
                .get("ports")
                .valueStream()
                .map(port -> port.path("name").asText())
                .toList();
    }

    private static List<String> farEnds(Component component, Node node, String port) {
        return component.graph().connectionsOf(node.id()).stream()
                .filter(wire -> (wire.fromId().equals(node.id()) ? wire.fromPort() : wire.toPort()).equals(port))
                .map(wire -> wire.fromId().equals(node.id()) ? wire.toId() : wire.fromId())
                .toList();
    }

    Named called(String other) {
        return new Named(kind, component, owner, other);
    }

    boolean existsIn(Project project) {
        return kind == Kind.PORT
                ? project.component(component)
                        .flatMap(found -> found.graph().node(owner))
                        .filter(node -> portsOf(node).contains(name))
                        .isPresent()
                : looksIn(project).containsKey(this);
    }

    boolean isUsedIn(Catalogue catalogue, Project project) {
        return !rename(catalogue, name + "\n").applyTo(project).components().equals(project.components());
    }

    /** Where a style or variant is kept. */
    List<String> path() {
        return kind == Kind.VARIANT
                ? List.of("variants", owner + " " + name)
                : List.of("metadata", "styles", kind == Kind.COLOUR ? "colors" : "text", name);
    }

    Edit rename(Catalogue catalogue, String to) {
        return switch (kind) {
            case COLOUR -> new ReplaceStyle(catalogue, ValueKind.COLOR, name, Optional.of(to));
            case TEXT_STYLE -> new ReplaceStyle(catalogue, ValueKind.TEXT_STYLE, name, Optional.of(to));
            case VARIANT -> new VariantEdits.Rename(owner, name, to);
            case PORT -> new RenamePorts(catalogue, new Redeclare(this, to), name, to);
        };
    }

    private record Redeclare(Named port, String to) implements GraphEdit {
        @Override
        public String label() {
            return "Rename Port";
        }

        @Override
        public String component() {
            return port.component;
        }

        @Override
        public Graph change(Graph graph) {
            return graph.updateNode(
                    port.owner,
                    node -> node.withExtras(node.extras()
                            .with(
                                    "ports",
                                    Json.array(node.extras()
                                            .get("ports")
                                            .valueStream()
                                            .map(one ->
                                                    one.path("name").asText().equals(port.name)
                                                            ? Fields.of(one)
                                                                    .with("name", to)
                                                                    .toJson()
                                                            : one)
                                            .toList()))));
        }
    }
}
