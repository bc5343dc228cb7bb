package dev.soba.core.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.StoredPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Node;
import dev.soba.core.project.Styled;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks through the labels, types, parameters, scripts and comments of all nodes, and through the frames. */
public final class ProjectSearch {
    /** Other kinds hold choices and names, on which wires and ports depend. */
    private static final Set<ValueKind> FREE_TEXT = EnumSet.of(
            ValueKind.ANY,
            ValueKind.STRING,
            ValueKind.ARRAY,
            ValueKind.OBJECT,
            ValueKind.COLOR,
            ValueKind.IMAGE,
            ValueKind.SOURCE);

    private final ProjectPorts ports;
    private final Pattern pattern;
    private final List<Match> matches = new ArrayList<>();

    private ProjectSearch(ProjectPorts ports, Query query) {
        this.ports = ports;
        pattern = query.pattern();
    }

    /** In the order of the file. */
    public static List<Match> find(ProjectPorts ports, Query query) {
        ProjectSearch search = new ProjectSearch(ports, query);
        if (!query.text().isEmpty()) {
            ports.project().components().forEach(search::searchComponent);
        }
        return search.matches;
    }

    private void searchComponent(Component component) {
        component.graph().nodes().forEach(node -> searchNode(component, node));
        List<Frame> frames = component.graph().frames();
        for (int index = 0; index < frames.size(); index++) {
            Frame frame = frames.get(index);
            addMatches(new Field(component.name(), new Field.InFrame(index), frame.title(), "Frame", frame.text()));
        }
    }

    private void searchNode(Component component, Node node) {
        node.label().ifPresent(label -> search(component, node, "Label", label, List.of("label")));
        search(component, node, "Type", ports.typeNameOf(node), List.of());
        for (String key : Styled.LOOK_KEYS) {
            Fields values =
                    key.equals("parameters") ? node.parameters() : node.extras().fields(key);
            if (key.equals("parameters")) {
                searchValues(component, node, values, List.of(key));
            } else if (key.endsWith("Parameters")) {
                values.forEach((layer, inner) -> searchValues(component, node, Fields.of(inner), List.of(key, layer)));
            }
        }
        node.comment()
                .ifPresent(comment -> search(component, node, "Comment", comment, List.of("metadata", "comment")));
        StoredPorts.declaredOn(node).forEach(port -> search(component, node, "Port", port.name(), List.of()));
    }

    private void searchValues(Component component, Node node, Fields values, List<String> path) {
        values.forEach((name, value) -> leavesOf(value)
                .filter(pattern.asPredicate())
                .forEach(text -> {
                    Optional<Port> port = ports.portsOf(component, node).find(Plug.INPUT, name);
                    boolean free = value.isTextual()
                            && port.map(known -> FREE_TEXT.contains(known.type().kind()))
                                    .orElse(true);
                    String label = port.map(Port::displayName).orElse(name)
                            + (path.size() > 1 ? " (" + path.get(1) + ")" : "");
                    search(
                            component,
                            node,
                            label,
                            text,
                            free ? Stream.concat(path.stream(), Stream.of(name)).toList() : List.of());
                }));
    }

    private static Stream<String> leavesOf(JsonNode value) {
        if (value.isContainerNode()) {
            return value.valueStream().flatMap(ProjectSearch::leavesOf);
        }
        return value.isTextual() || value.isNumber() ? Stream.of(value.asText()) : Stream.empty();
    }

    private void search(Component component, Node node, String name, String text, List<String> path) {
        if (pattern.matcher(text).find()) {
            addMatches(
                    new Field(component.name(), new Field.InNode(node.id(), path), ports.captionOf(node), name, text));
        }
    }

    private void addMatches(Field field) {
        pattern.matcher(field.text())
                .results()
                .forEach(found -> matches.add(new Match(field, found.start(), found.end())));
    }
}
