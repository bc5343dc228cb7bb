package dev.soba.core.search;

import dev.soba.core.edit.Edit;
import dev.soba.core.json.Json;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts a text in place of matches. A field that has changed since it was searched is left alone. */
public record Replace(List<Match> matches, String replacement) implements Edit {
    @Override
    public String label() {
        return matches.size() == 1 ? "Replace" : "Replace All";
    }

    @Override
    public Project applyTo(Project project) {
        Map<Field, List<Match>> byField = matches.stream()
                .filter(match -> match.field().isReplaceable())
                .collect(Collectors.groupingBy(Match::field));
        Map<String, List<Field>> byComponent =
                byField.keySet().stream().collect(Collectors.groupingBy(Field::component));
        return project.mapComponents(component -> component.withGraph(replaceIn(
                component.graph(),
                byComponent.getOrDefault(component.name(), List.of()),
                field -> replaced(field, byField.getOrDefault(field, List.of())))));
    }

    private static Graph replaceIn(Graph graph, List<Field> fields, Function<Field, String> textOf) {
        List<Frame> frames = new ArrayList<>(graph.frames());
        Map<String, Node> changed = new HashMap<>();
        for (Field field : fields) {
            if (field.home() instanceof Field.InNode home) {
                graph.node(home.nodeId())
                        .map(node -> changed.getOrDefault(node.id(), node))
                        .ifPresent(node -> changed.put(
                                node.id(), replaceIn(node, home.path(), field.text(), textOf.apply(field))));
            } else if (field.home() instanceof Field.InFrame home
                    && home.index() < frames.size()
                    && frames.get(home.index()).text().equals(field.text())) {
                frames.set(home.index(), frames.get(home.index()).withText(textOf.apply(field)));
            }
        }
        return graph.mapNodes(node -> Optional.ofNullable(changed.get(node.id()))
                        .map(other -> other.withChildren(node.children()))
                        .orElse(node))
                .withFrames(frames);
    }

    private static Node replaceIn(Node node, List<String> path, String before, String after) {
        if (path.get(0).equals("parameters")) {
            return node.parameters().get(path.get(1)).asText().equals(before)
                    ? node.withParameter(path.get(1), after)
                    : node;
        }
        return node.extras().at(path).asText().equals(before)
                ? node.withExtras(node.extras().withAt(path, Json.of(after)))
                : node;
    }

    private String replaced(Field field, List<Match> inField) {
        StringBuilder text = new StringBuilder(field.text());
        inField.stream()
                .sorted(Comparator.comparingInt(Match::start).reversed())
                .forEach(match -> text.replace(match.start(), match.end(), replacement));
        return text.toString();
    }
}
