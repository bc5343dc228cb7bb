package dev.soba.app.highlights;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.lineage.Lineage;
import dev.soba.core.lineage.Place;
import dev.soba.core.lineage.Trail;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Connection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The highlights that are on. They stay while other components are opened, and follow edits. */
final class HighlightsViewModel {
    private final EditorSession session;
    private final Map<Channel, Question> questions = new EnumMap<>(Channel.class);
    private final Map<Channel, Highlight> answers = new EnumMap<>(Channel.class);
    private final ObjectProperty<List<Highlight>> shown = new SimpleObjectProperty<>(List.of());
    private final LatestOnly<Map<Question, Trail>> answering;

    private record Question(String subject, Function<ProjectPorts, Trail> answer) {}

    HighlightsViewModel(EditorSession session, Background background) {
        this.session = session;
        answering = new LatestOnly<>(background, this::prepare, this::take, cause -> dismissAll());
        session.projectProperty().subscribe((before, after) -> {
            if (!questions.isEmpty()) {
                answering.request();
            }
        });
    }

    ObservableValue<List<Highlight>> shownProperty() {
        return shown;
    }

    /** Follows the selected node or wire. */
    void follow(Lineage.Direction direction) {
        Channel channel = direction == Lineage.Direction.SOURCES ? Channel.SOURCES : Channel.EFFECTS;
        String component = session.selection().component();
        Connection wire = session.selection().wire();
        if (wire != null) {
            ask(channel, nameOf(wire), ports -> new Lineage(ports).of(component, wire, direction));
        }
        session.selectedNode()
                .ifPresent(node -> ask(
                        channel,
                        session.ports().captionOf(node),
                        ports -> new Lineage(ports).of(new Place(component, node.id()), direction)));
    }

    void findUsesOf(String component) {
        ask(Channel.USES, ComponentPaths.lastSegment(component), ports -> Trail.usesOf(ports, component));
    }

    /** Shows a highlight that its owner keeps up to date. */
    void show(Highlight highlight) {
        answers.put(highlight.channel(), highlight);
        publish();
    }

    void dismiss(Channel channel) {
        questions.remove(channel);
        if (answers.remove(channel) != null) {
            publish();
        }
    }

    void dismissAll() {
        Stream.of(Channel.values()).forEach(this::dismiss);
    }

    /** Goes to the next of the nodes that a highlight has in a component. */
    void goTo(Highlight highlight, String component) {
        List<String> ids = List.copyOf(highlight.trail().nodesIn(component));
        int selected = component.equals(session.selection().component())
                ? session.selection().onlyNodeId().map(ids::indexOf).orElse(-1)
                : -1;
        session.reveal(component, ids.get((selected + 1) % ids.size()));
    }

    String nameOf(Connection wire) {
        return session.component()
                .flatMap(open -> session.ports().portAt(open, wire, Plug.OUTPUT))
                .map(Port::displayName)
                .orElse(wire.fromPort());
    }

    private void ask(Channel channel, String subject, Function<ProjectPorts, Trail> answer) {
        questions.put(channel, new Question(subject, answer));
        answering.request();
    }

    private Callable<Map<Question, Trail>> prepare() {
        ProjectPorts ports = new ProjectPorts(session.catalogue(), session.project());
        List<Question> open = List.copyOf(questions.values());
        return () -> open.stream()
                .collect(Collectors.toMap(
                        question -> question, question -> question.answer().apply(ports)));
    }

    private void take(Map<Question, Trail> trails) {
        questions.forEach((channel, question) -> Optional.ofNullable(trails.get(question))
                .ifPresent(trail -> answers.put(channel, new Highlight(channel, question.subject(), trail))));
        publish();
    }

    private void publish() {
        shown.set(List.copyOf(answers.values()));
    }
}
