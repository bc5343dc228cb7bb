package dev.soba.app.problems;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The problems of the open project, errors first: those that checking finds, and those of the running preview. */
public final class LiveProblems {
    private final EditorSession session;
    private final ObservableValue<Target> target;
    private final BiFunction<Project, Target, List<Problem>> check;
    private final Background background;
    private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
    private List<Problem> checked = List.of();
    private List<Problem> running = List.of();
    private boolean checking;
    private boolean outdated;

    public LiveProblems(
            EditorSession session,
            ObservableValue<Target> target,
            BiFunction<Project, Target, List<Problem>> check,
            Background background) {
        this.session = session;
        this.target = target;
        this.check = check;
        this.background = background;
        target.subscribe((before, after) -> recheck());
        session.projectProperty().subscribe(project -> recheck());
    }

    public ObservableValue<List<Problem>> property() {
        return problems;
    }

    public void setRuntimeProblems(List<Problem> reported) {
        running = reported;
        publish();
    }

    /** One check runs at a time. However many edits come meanwhile, one more follows. */
    public void recheck() {
        outdated = checking;
        if (!checking) {
            checking = true;
            Project project = session.project();
            Target chosen = target.getValue();
            background.run(
                    () -> check.apply(project, chosen),
                    this::finish,
                    cause -> finish(List.of(Problem.ofProject(Severity.WARNING, "Checking failed. " + cause))));
        }
    }

    private void finish(List<Problem> found) {
        checking = false;
        checked = found;
        publish();
        if (outdated) {
            recheck();
        }
    }

    private void publish() {
        problems.set(Stream.concat(running.stream(), checked.stream())
                .sorted(Comparator.comparing(Problem::severity))
                .toList());
    }
}
