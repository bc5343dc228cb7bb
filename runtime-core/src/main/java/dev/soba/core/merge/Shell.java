package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of a project, a component or a node as one JSON object, without the parts inside it that have an identity of their own. */
enum Shell {
    PROJECT("thumbnailURI"),
    COMPONENT("id|metadata/canvas(Pos|Size)|graph/(visualRoots|roots|connections|comments/[^/]*/(x|y|width|height))"),
    NODE("x|y|version|children|dynamicports|metadata/merge"),
    /** Any other JSON. */
    PLAIN("(?!)");

    @SuppressWarnings("ImmutableEnumChecker") // Pattern is immutable.
    private final Pattern incidental;

    Shell(String incidental) {
        this.incidental = Pattern.compile(incidental);
    }

    /** A position or a cache. It never clashes, and changing it is no edit. */
    boolean isIncidental(List<String> path) {
        return incidental
                .matcher(path.stream().map(step -> step.replace('/', '_')).collect(Collectors.joining("/")))
                .matches();
    }

    /** The paths at which two values differ in more than what is incidental or empty. */
    List<List<String>> differences(List<String> path, JsonNode before, JsonNode after) {
        if (JsonMerge.same(before, after) || isIncidental(path)) {
            return List.of();
        }
        Optional<Map<String, JsonNode>> old = JsonMerge.partsOf(path, before);
        Optional<Map<String, JsonNode>> now = JsonMerge.partsOf(path, after);
        if (old.isEmpty() || now.isEmpty()) {
            return List.of(path);
        }
        Set<String> keys = new LinkedHashSet<>(old.get().keySet());
        keys.addAll(now.get().keySet());
        List<List<String>> inside = keys.stream()
                .flatMap(key -> differences(
                        JsonMerge.below(path, key),
                        old.get().getOrDefault(key, Json.MISSING),
                        now.get().getOrDefault(key, Json.MISSING))
                        .stream())
                .toList();
        boolean isReordered = after.isArray()
                && !List.copyOf(old.get().keySet()).equals(List.copyOf(now.get().keySet()));
        return inside.isEmpty() && isReordered ? List.of(path) : inside;
    }

    static JsonNode of(Node node) {
        return node.extras()
                .with("type", node.type())
                .with("parameters", node.parameters())
                .toJson();
    }

    static Node into(Node node, JsonNode shell) {
        Fields fields = Fields.of(shell);
        return new Node(
                node.id(),
                shell.path("type").asText(),
                fields.fields("parameters"),
                node.children(),
                fields.without("type").with("parameters", Fields.EMPTY));
    }

    static JsonNode of(Component component) {
        return component.extras().with("graph", component.graph().extras()).toJson();
    }

    static Component into(Component component, JsonNode shell) {
        Fields fields = Fields.of(shell);
        return new Component(
                component.name(), component.graph().withExtras(fields.fields("graph")), fields.without("graph"));
    }
}
