package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Copied nodes with the components, variants and styles that they need in another project. It is a project itself,
 * so it travels in the same format.
 */
public record Clipping(Project content) {
    private static final String NODES = "Copied nodes";

    public static Clipping of(ProjectPorts ports, Graph copied) {
        Project source = ports.project();
        List<Component> components = withDependencies(ports, new Component(NODES, copied, Fields.EMPTY));
        List<Variant> variants = nodesOf(components)
                .filter(node -> node.variant().isPresent())
                .flatMap(node -> source.variantOf(node).stream())
                .distinct()
                .toList();
        Project content =
                Project.named(source.name()).withComponents(components).withVariants(variants);
        // Text styles go first, because they can name colour styles.
        content = addStyles(content, "text", source.textStyles(), new Clipping(content).texts());
        return new Clipping(addStyles(content, "colors", source.colorStyles(), new Clipping(content).texts()));
    }

    /** The clipping that a project is, if it is one. */
    public static Optional<Clipping> from(Project project) {
        return project.component(NODES).map(found -> new Clipping(project));
    }

    public Graph nodes() {
        return content.component(NODES).orElseThrow().graph();
    }

    /** Every string value within. Those that name styles or files are among them. */
    public Set<String> texts() {
        Set<String> texts = new HashSet<>();
        nodesOf(content.components()).forEach(node -> collectTexts(node.look().toJson(), texts));
        collectTexts(content.extras().get("variants"), texts);
        collectTexts(content.textStyles().toJson(), texts);
        return texts;
    }

    /** The edit that gives a project what the nodes need. What it has under the same name stays. */
    public Edit dependencies() {
        return new Dependencies(content);
    }

    private record Dependencies(Project source) implements Edit {
        @Override
        public String label() {
            return "Paste";
        }

        @Override
        public Project applyTo(Project project) {
            Project result = project;
            for (Component component : source.components()) {
                if (!component.name().equals(NODES)) {
                    result = new AddComponent(Fragment.copyOf(component, component.name())).applyTo(result);
                }
            }
            for (Variant variant : source.variants()) {
                result = result.variant(variant.typeName(), variant.name()).isPresent()
                        ? result
                        : result.withVariant(variant);
            }
            result = addStyles(
                    result, "text", source.textStyles(), source.textStyles().keys());
            return addStyles(
                    result, "colors", source.colorStyles(), source.colorStyles().keys());
        }
    }

    private static Project addStyles(Project project, String kind, Fields offered, Set<String> wanted) {
        Project result = project;
        for (String name : offered.keys()) {
            if (wanted.contains(name)) {
                result = result.updateStyles(kind, own -> own.has(name) ? own : own.with(name, offered.get(name)));
            }
        }
        return result;
    }

    private static List<Component> withDependencies(ProjectPorts ports, Component first) {
        List<Component> found = new ArrayList<>(List.of(first));
        Set<String> seen = new HashSet<>();
        for (int next = 0; next < found.size(); next++) {
            Component component = found.get(next);
            component.graph().nodes().stream()
                    .flatMap(node -> ComponentReferences.of(ports, component, node).stream())
                    .filter(seen::add)
                    .forEach(name -> ports.project().component(name).ifPresent(found::add));
        }
        return found;
    }

    private static Stream<Node> nodesOf(List<Component> components) {
        return components.stream().flatMap(component -> component.graph().nodes().stream());
    }

    private static void collectTexts(JsonNode value, Set<String> texts) {
        if (value.isTextual()) {
            texts.add(value.asText());
        }
        value.forEach(member -> collectTexts(member, texts));
    }
}
