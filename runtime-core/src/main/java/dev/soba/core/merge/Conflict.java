package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A clash between two sides of a merge. The project holds one outcome, and this record of both, until someone chooses.
 *
 * @param component its name, or empty for the project as a whole
 * @param componentId finds the component after a rename, if it has an id
 * @param node an id, or empty
 * @param mine {@link Json#MISSING} for something that my side deleted
 */
public record Conflict(
        Kind kind,
        String component,
        String componentId,
        String node,
        List<String> path,
        JsonNode mine,
        JsonNode theirs) {
    /** In the project file. */
    public static final String KEY = "mergeConflicts";

    static final JsonNode KEPT = Json.of("kept");

    private static final int FORMAT = 1;

    public enum Kind {
        /** The path leads to it, within the node, else the component, else the project. */
        VALUE,
        /** The path holds the four ends of a wire, and then leads to a value on it. */
        WIRE_VALUE,
        /** The values list the node's children, or the top-level nodes. */
        ORDER,
        /** The values are {@code {parent, index}}. */
        PARENT,
        /** The path lists all the nodes that deleting it takes along. */
        NODE_DELETED,
        COMPONENT_DELETED,
        /** The path says what kind of thing it is and whose, and the values are its names. */
        RENAMED,
        /** Two components wanted one name. The values are the names that they have now. */
        NAME_TAKEN,
        /** The path is that of a file in the repository, and the values are the ids of its contents there. */
        FILE
    }

    public static Conflict ofFile(String path, JsonNode mine, JsonNode theirs) {
        return ofProject(Kind.FILE, List.of(path), mine, theirs);
    }

    static Conflict ofProject(Kind kind, List<String> path, JsonNode mine, JsonNode theirs) {
        return new Conflict(kind, "", "", "", path, mine, theirs);
    }

    static Conflict in(Component component, Kind kind, String node, List<String> path, JsonNode mine, JsonNode theirs) {
        return new Conflict(kind, component.name(), component.extras().get("id").asText(""), node, path, mine, theirs);
    }

    /** Those of a format that this version does not know stay in the file, unseen. */
    public static List<Conflict> allIn(Project project) {
        return project.extras()
                .get(KEY)
                .valueStream()
                .flatMap(stored -> read(stored).stream())
                .toList();
    }

    public static Project addTo(Project project, List<Conflict> added) {
        return store(
                project,
                Stream.concat(
                        project.extras().get(KEY).valueStream(), added.stream().map(Conflict::toJson)));
    }

    public static Project removeFrom(Project project, Predicate<Conflict> done) {
        return store(
                project,
                project.extras()
                        .get(KEY)
                        .valueStream()
                        .filter(stored -> read(stored).filter(done).isEmpty()));
    }

    public JsonNode valueOf(Side side) {
        return side == Side.MINE ? mine : theirs;
    }

    public Optional<Component> componentIn(Project project) {
        return project.components().stream()
                .filter(candidate -> !componentId.isEmpty()
                        && candidate.extras().get("id").asText().equals(componentId))
                .min(Comparator.comparing(candidate -> !candidate.name().equals(component)))
                .or(() -> project.component(component));
    }

    Conflict withComponent(String name) {
        return new Conflict(kind, name, componentId, node, path, mine, theirs);
    }

    private static Project store(Project project, Stream<JsonNode> entries) {
        List<JsonNode> all = entries.distinct().toList();
        return project.withExtras(project.extras().with(KEY, all.isEmpty() ? Json.MISSING : Json.array(all)));
    }

    private JsonNode toJson() {
        Fields fields = Fields.EMPTY
                .with("version", Json.of(FORMAT))
                .with("kind", kind.name().toLowerCase(Locale.ROOT));
        for (Map.Entry<String, String> place : List.of(
                Map.entry("component", component), Map.entry("componentId", componentId), Map.entry("node", node))) {
            fields = place.getValue().isEmpty() ? fields : fields.with(place.getKey(), place.getValue());
        }
        return fields.with("path", Json.array(path.stream().map(Json::of).toList()))
                .with("mine", mine)
                .with("theirs", theirs)
                .toJson();
    }

    private static Optional<Conflict> read(JsonNode stored) {
        return Stream.of(Kind.values())
                .filter(kind -> stored.path("version").asInt() == FORMAT
                        && kind.name().equalsIgnoreCase(stored.path("kind").asText()))
                .findFirst()
                .map(kind -> new Conflict(
                        kind,
                        stored.path("component").asText(""),
                        stored.path("componentId").asText(""),
                        stored.path("node").asText(""),
                        stored.path("path").valueStream().map(JsonNode::asText).toList(),
                        stored.path("mine"),
                        stored.path("theirs")));
    }
}
