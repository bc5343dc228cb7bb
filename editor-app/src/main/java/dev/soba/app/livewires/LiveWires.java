package dev.soba.app.livewires;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.app.preview.PreviewViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.target.preview.WireWatch;
import dev.soba.target.preview.WireWatch.Output;
import dev.soba.target.preview.WireWatch.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** A spark on each wire that the preview sends on, and the value of the wires that are hovered, selected or pinned. */
public final class LiveWires {
    private static final int SPARK_STEPS = 12;
    private static final Duration STEP = Duration.millis(40);

    private final EditorSession session;
    private final GraphCanvas canvas;
    private final PreviewViewModel preview;
    private final BooleanProperty pulsing;
    private final ObservableValue<Target> hovered;
    private final ObjectProperty<Map<String, Set<Connection>>> pins = new SimpleObjectProperty<>(Map.of());
    private final Map<Output, Reading> readings = new HashMap<>();
    /** How many steps each spark has gone. */
    private final Map<Connection, Integer> sparks = new HashMap<>();

    private final PauseTransition nextStep = new PauseTransition(STEP);
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private WireWatch watch = WireWatch.NONE;

    private record Marks(Map<Connection, List<WireMark>> byWire) implements Overlay {
        @Override
        public List<WireMark> marksOn(Connection wire) {
            return byWire.getOrDefault(wire, List.of());
        }
    }

    public LiveWires(EditorSession session, GraphCanvas canvas, PreviewViewModel preview, BooleanProperty pulsing) {
        this.session = session;
        this.canvas = canvas;
        this.preview = preview;
        this.pulsing = pulsing;
        hovered = canvas.hoveredProperty();
        nextStep.setOnFinished(event -> advance());
        preview.onWireReport(this::take);
        for (ObservableValue<?> source : List.of(session.stateProperty(), hovered, pins, pulsing)) {
            source.subscribe((before, after) -> follow());
        }
        follow();
        canvas.addOverlay(overlay);
    }

    public Command pin() {
        ObservableValue<Optional<Connection>> selected = session.stateProperty()
                .map(state -> Optional.ofNullable(state.selection().wire()));
        return Command.of(
                        pins.flatMap(all -> selected.map(
                                wire -> wire.filter(pinned()::contains).isPresent() ? "Unpin Value" : "Pin Value")),
                        () -> selected.getValue().ifPresent(this::togglePin))
                .on("Shortcut+Shift+I")
                .when(selected.map(wire -> wire.isPresent() && !isOnServer()));
    }

    public List<Command> others() {
        return List.of(
                Command.of("Unpin All Values", () -> pins.set(Map.of())).when(pins.map(all -> !all.isEmpty())),
                Command.toggling(pulsing, "Hide Pulses on Wires", "Show Pulses on Wires"));
    }

    /** What is shown on a wire now. */
    public List<WireMark> marksOn(Connection wire) {
        return overlay.get().marksOn(wire);
    }

    private void togglePin(Connection wire) {
        Set<Connection> here = new HashSet<>(pinned());
        if (!here.remove(wire)) {
            here.add(wire);
        }
        Map<String, Set<Connection>> all = new HashMap<>(pins.get());
        all.compute(session.selection().component(), (name, before) -> here.isEmpty() ? null : here);
        pins.set(all);
    }

    private Set<Connection> pinned() {
        return pins.get().getOrDefault(session.selection().component(), Set.of());
    }

    private Set<Connection> inspected() {
        Set<Connection> wires = new HashSet<>(pinned());
        Optional.ofNullable(session.selection().wire()).ifPresent(wires::add);
        if (hovered.getValue() instanceof Target.OnWire line) {
            wires.add(line.wire().connection());
        }
        return isOnServer() ? Set.of() : wires;
    }

    /** Workflows do not run in the preview. Their history shows their values. */
    private boolean isOnServer() {
        return session.component().filter(Component::isServerSide).isPresent();
    }

    private void follow() {
        Set<Output> asked = inspected().stream().map(LiveWires::outputOf).collect(Collectors.toSet());
        WireWatch wanted = new WireWatch(session.selection().component(), asked, pulsing.get());
        if (!wanted.component().equals(watch.component())) {
            readings.clear();
            sparks.clear();
        }
        if (!wanted.equals(watch)) {
            readings.keySet().retainAll(asked);
            watch = wanted;
            preview.watch(wanted);
        }
        publish();
    }

    private void take(WireWatch.Report report) {
        session.component()
                .filter(open -> open.name().equals(report.component()))
                .ifPresent(open -> {
                    report.readings().forEach(reading -> readings.put(reading.output(), reading));
                    for (Output output : report.sent()) {
                        open.graph().connectionsOf(output.node()).stream()
                                .filter(wire -> outputOf(wire).equals(output) && canvas.shows(wire))
                                .forEach(wire -> sparks.putIfAbsent(wire, 1));
                    }
                    publish();
                });
    }

    private void advance() {
        sparks.replaceAll((wire, steps) -> steps + 1);
        sparks.values().removeIf(steps -> steps >= SPARK_STEPS);
        publish();
    }

    private void publish() {
        Map<Connection, List<WireMark>> marks = new HashMap<>();
        sparks.forEach((wire, steps) ->
                marks.put(wire, new ArrayList<>(List.of(new WireMark.Spark((double) steps / SPARK_STEPS)))));
        for (Connection wire : inspected()) {
            tagOf(wire)
                    .ifPresent(tag -> marks.computeIfAbsent(wire, key -> new ArrayList<>())
                            .add(tag));
        }
        Overlay next = marks.isEmpty() ? Overlay.NONE : new Marks(marks);
        if (!next.equals(overlay.get())) {
            overlay.set(next);
        }
        if (!sparks.isEmpty()) {
            nextStep.play();
        }
    }

    /** A wire of a component that the preview does not show has no reading. */
    private Optional<WireMark> tagOf(Connection wire) {
        Optional<String> text =
                Optional.ofNullable(readings.get(outputOf(wire))).map(reading -> describe(wire, reading));
        return pinned().contains(wire)
                ? Optional.of(new WireMark.Tag(Feather.MAP_PIN, text.orElse("Not running")))
                : text.map(value -> new WireMark.Tag(Feather.EYE, value));
    }

    private String describe(Connection wire, Reading reading) {
        boolean signal = canvas.graphLayout()
                .wire(wire)
                .filter(shown -> shown.kind() == Wire.Kind.SIGNAL)
                .isPresent();
        if (!signal) {
            return reading.text().isEmpty() ? "No value yet" : reading.text();
        }
        return reading.times() == 0
                ? "Not sent yet"
                : "Sent " + (reading.times() == 1 ? "once" : reading.times() + " times");
    }

    private static Output outputOf(Connection wire) {
        return new Output(wire.fromId(), wire.fromPort());
    }
}
