package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.Variant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The edits of variants. An empty name stands for the default variant of a type. */
public final class VariantEdits {
    private VariantEdits() {}

    public record Choose(String component, String nodeId, Optional<String> name) implements GraphEdit {
        @Override
        public String label() {
            return "Choose Variant";
        }

        @Override
        public Graph change(Graph graph) {
            return graph.updateNode(nodeId, node -> using(node, name));
        }
    }

    /** Sets or removes a value in a variant's look. The variant is made if need be. */
    public record SetValue(String type, Optional<String> name, List<String> path, JsonNode value) implements Edit {
        @Override
        public String label() {
            return "Change Variant";
        }

        @Override
        public Project applyTo(Project project) {
            Variant variant = project.variant(type, name).orElseGet(() -> Variant.of(type, name));
            return project.withVariant(variant.withLook(variant.look().withAt(path, value)));
        }

        @Override
        public boolean refines(Edit previous) {
            return previous instanceof SetValue set && equals(new SetValue(set.type, set.name, set.path, value));
        }
    }

    /**
     * Moves a node's look into a variant, on top of the variant that it has now, and makes the node use that.
     *
     * @param kept the parameters that stay on the node, such as its text
     */
    public record SaveLook(String component, String nodeId, Optional<String> name, Set<String> kept) implements Edit {
        @Override
        public String label() {
            return "Save Variant";
        }

        @Override
        public Project applyTo(Project project) {
            Node node = project.component(component)
                    .flatMap(found -> found.graph().node(nodeId))
                    .orElse(null);
            if (node == null) {
                return project;
            }
            Fields staying = node.parameters().mapValues((port, value) -> kept.contains(port) ? value : Json.MISSING);
            Fields leaving = node.parameters().mapValues((port, value) -> kept.contains(port) ? Json.MISSING : value);
            Variant base = project.variantOf(node).orElseGet(() -> Variant.of(node.type(), name));
            Node emptied = using(node, name).withLook(Fields.EMPTY.with("parameters", staying));
            return project.withVariant(base.withName(name)
                            .withLook(merge(
                                    base.look(), node.withParameters(leaving).look())))
                    .updateGraph(component, graph -> graph.updateNode(nodeId, old -> emptied));
        }
    }

    public record Rename(String type, String from, String to) implements Edit {
        @Override
        public String label() {
            return "Rename Variant";
        }

        @Override
        public Project applyTo(Project project) {
            List<Variant> renamed = project.variants().stream()
                    .map(variant -> variant.is(type, Optional.of(from)) ? variant.withName(Optional.of(to)) : variant)
                    .toList();
            return mapUsers(project.withVariants(renamed), type, from, node -> using(node, Optional.of(to)));
        }
    }

    /** Removes a variant. The nodes that used it take its values as their own, so they look as before. */
    public record Remove(String type, String name) implements Edit {
        @Override
        public String label() {
            return "Delete Variant";
        }

        @Override
        public Project applyTo(Project project) {
            Fields look =
                    project.variant(type, Optional.of(name)).map(Variant::look).orElse(Fields.EMPTY);
            List<Variant> rest = project.variants().stream()
                    .filter(variant -> !variant.is(type, Optional.of(name)))
                    .toList();
            return mapUsers(
                    project.withVariants(rest),
                    type,
                    name,
                    node -> using(node, Optional.empty()).withLook(merge(look, node.look())));
        }
    }

    private static Project mapUsers(Project project, String type, String name, UnaryOperator<Node> change) {
        return project.mapNodes(node ->
                node.type().equals(type) && node.variant().equals(Optional.of(name)) ? change.apply(node) : node);
    }

    private static Node using(Node node, Optional<String> variant) {
        return node.withExtras(
                node.extras().with("variant", variant.map(Json::of).orElse(Json.MISSING)));
    }

    /** Objects merge key by key, as they do when the app runs. */
    private static Fields merge(Fields under, Fields over) {
        Fields merged = under;
        for (String key : over.keys()) {
            JsonNode value = over.get(key);
            merged = merged.with(
                    key,
                    value.isObject()
                            ? merge(under.fields(key), Fields.of(value)).toJson()
                            : value);
        }
        return merged;
    }
}
