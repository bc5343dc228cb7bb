package dev.soba.app.guide;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Ticks off the steps as the user does them, in any order. Progress belongs to the user, not to a project. */
public final class GuideViewModel {
    private static final String DONE_KEY = "guideStepsDone";

    private final Settings settings;
    private final BooleanProperty shown;
    private final ObjectProperty<Set<Step>> done;
    private final ObjectProperty<Optional<Step>> explained = new SimpleObjectProperty<>();

    public GuideViewModel(EditorSession session, Settings settings) {
        this.settings = settings;
        shown = settings.flag("guideShown", true);
        List<String> stored =
                settings.get(DONE_KEY).valueStream().map(JsonNode::asText).toList();
        done = new SimpleObjectProperty<>(Stream.of(Step.values())
                .filter(step -> stored.contains(step.name()))
                .collect(Collectors.toSet()));
        done.subscribe(steps -> explained.set(open().findFirst()));
        session.projectProperty().subscribe((before, after) -> {
            if (shown.get()) {
                String component = session.selection().component();
                open().filter(step -> isDoneBy(step, before, after, component))
                        .toList()
                        .forEach(this::tick);
            }
        });
    }

    public void show() {
        shown.set(true);
    }

    /** An export leaves no trace in the project, but the settings remember where the last one went. */
    public void lookForExport() {
        if (!done.get().contains(Step.EXPORT) && settings.get("exportFolder").isTextual()) {
            tick(Step.EXPORT);
        }
    }

    void dismiss() {
        shown.set(false);
    }

    void explain(Step step) {
        explained.set(Optional.of(step));
    }

    ObservableValue<Boolean> shownProperty() {
        return shown;
    }

    ObservableValue<Set<Step>> doneProperty() {
        return done;
    }

    /** The step that the user asked about, or else the first one left. */
    ObservableValue<Optional<Step>> explainedProperty() {
        return explained;
    }

    private Stream<Step> open() {
        return Stream.of(Step.values()).filter(step -> !done.get().contains(step));
    }

    private void tick(Step step) {
        Set<Step> steps = Stream.concat(done.get().stream(), Stream.of(step)).collect(Collectors.toSet());
        done.set(steps);
        settings.update(
                DONE_KEY,
                old -> Json.array(
                        steps.stream().sorted().map(Step::name).map(Json::of).toList()));
    }

    private static boolean isDoneBy(Step step, Project before, Project after, String component) {
        Predicate<BiPredicate<Graph, Graph>> inGraph = change -> before.component(component)
                .flatMap(old -> after.component(component).filter(now -> change.test(old.graph(), now.graph())))
                .isPresent();
        return switch (step) {
            case ADD ->
                inGraph.test((old, now) -> now.nodes().size() > old.nodes().size());
            case CHANGE -> inGraph.test(GuideViewModel::differInAProperty);
            case WIRE ->
                inGraph.test((old, now) ->
                        now.connections().size() > old.connections().size());
            case TABLE -> !before.metadata().equals(after.metadata()) && tablesIn(after) > tablesIn(before);
            case WORKFLOW -> workflowsIn(after) > workflowsIn(before);
            case EXPORT -> false;
        };
    }

    private static boolean differInAProperty(Graph old, Graph now) {
        return now.nodes().stream()
                .anyMatch(node -> old.node(node.id())
                        .filter(earlier -> !earlier.parameters().equals(node.parameters()))
                        .isPresent());
    }

    private static long tablesIn(Project project) {
        return SchemaCache.of(project).names().stream()
                .filter(name -> !name.startsWith("_"))
                .count();
    }

    private static long workflowsIn(Project project) {
        return project.components().stream()
                .filter(component -> component.isServerSide() && !component.isFolderMarker())
                .count();
    }
}
