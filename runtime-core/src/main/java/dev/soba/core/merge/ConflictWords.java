package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A conflict as a question for a designer.
 *
 * @param place the component, the file, or "Project"
 * @param mine what choosing my side brings about
 */
public record ConflictWords(String place, String question, String mine, String theirs) {
    private static final int LONGEST_VALUE = 400;

    public static ConflictWords of(ProjectPorts ports, Conflict conflict) {
        Optional<Component> component = conflict.componentIn(ports.project());
        Function<String, String> caption = id -> component
                .flatMap(found -> found.graph().node(id))
                .map(ports::captionOf)
                .orElse("A deleted node");
        String node = caption.apply(conflict.node());
        String deleter = conflict.mine().isMissingNode()
                ? "You deleted %s, and they worked on it"
                : "They deleted %s, and you worked on it";
        String question = switch (conflict.kind()) {
            case VALUE ->
                conflict.mine().isMissingNode() || conflict.theirs().isMissingNode()
                        ? deleter.formatted(subjectOf(ports, conflict, component))
                        : "You both changed " + subjectOf(ports, conflict, component);
            case WIRE_VALUE -> "You both changed a wire to " + node;
            case ORDER ->
                "You both changed the order "
                        + (conflict.node().isEmpty() ? "of the top-level nodes" : "inside " + node);
            case PARENT -> "You disagree on where " + node + " belongs";
            case NODE_DELETED -> deleter.formatted(node);
            case COMPONENT_DELETED -> deleter.formatted("this component");
            case RENAMED ->
                "You both renamed "
                        + (conflict.path().isEmpty()
                                ? "this component"
                                : "a " + conflict.path().get(0).replace('_', ' '));
            case NAME_TAKEN ->
                "You each have a component named “%s”. Both are kept"
                        .formatted(conflict.mine().asText().substring(1));
            case FILE ->
                conflict.mine().isMissingNode() || conflict.theirs().isMissingNode()
                        ? deleter.formatted("this file")
                        : "You both changed this file";
        };
        String place = conflict.kind() == Conflict.Kind.FILE
                ? String.join("", conflict.path())
                : component.map(Component::shortName).orElse("Project");
        return new ConflictWords(
                place,
                question + ".",
                outcomeOf(conflict, Side.MINE, caption),
                outcomeOf(conflict, Side.THEIRS, caption));
    }

    private static String subjectOf(ProjectPorts ports, Conflict conflict, Optional<Component> component) {
        if (conflict.component().isEmpty()) {
            return "the " + ChangeWords.ofProjectValue(conflict.path());
        }
        return component
                .flatMap(found -> found.graph()
                        .node(conflict.node())
                        .map(node -> node.label().orElse(ports.typeNameOf(node)) + "'s "
                                + ChangeWords.ofNodeValue(ports, found, node, conflict.path())))
                .orElse("the " + ChangeWords.ofComponentValue(conflict.path()));
    }

    private static String outcomeOf(Conflict conflict, Side side, Function<String, String> caption) {
        JsonNode value = conflict.valueOf(side);
        if (value.isMissingNode()) {
            return "Delete it";
        }
        String text = switch (conflict.kind()) {
            case VALUE, WIRE_VALUE -> textOf(value, conflict.valueOf(side.other()));
            case ORDER ->
                value.valueStream().map(id -> caption.apply(id.asText())).collect(Collectors.joining(", "));
            case PARENT ->
                value.path("parent").asText().isEmpty()
                        ? "On its own"
                        : "Inside " + caption.apply(value.path("parent").asText());
            case NODE_DELETED, COMPONENT_DELETED -> "Keep it";
            case RENAMED -> value.asText().replaceFirst("^/", "");
            case NAME_TAKEN -> side == Side.MINE ? "Mine gets the name" : "Theirs gets the name";
            case FILE -> side == Side.MINE ? "My version" : "Their version";
        };
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
    }

    /** Of a script, only the lines in which the two differ. */
    private static String textOf(JsonNode value, JsonNode other) {
        if (value.has("unit")) {
            return value.path("value").asText() + " " + value.path("unit").asText();
        }
        if (value.isContainerNode()) {
            return other.isMissingNode() ? "Keep it" : value.toString();
        }
        Set<String> shared = value.asText().contains("\n")
                ? Set.copyOf(other.asText().lines().toList())
                : Set.of();
        String own =
                value.asText().lines().filter(line -> !shared.contains(line)).collect(Collectors.joining("\n"));
        return !own.isBlank() ? own : value.asText().isBlank() ? "Empty" : value.asText();
    }
}
