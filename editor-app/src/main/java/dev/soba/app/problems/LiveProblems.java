package dev.soba.app.problems;

import dev.soba.app.product.RepeatedCheck;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The problems of the open project, errors first: those that checking finds, and those of the running preview. */
public final class LiveProblems {
    private final LatestOnly<List<Problem>> checking;
    private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
    private List<Problem> checked = List.of();
    private List<Problem> running = List.of();
    private boolean filesMayDiffer;

    public LiveProblems(
            EditorSession session, ObservableValue<Target> target, RepeatedCheck check, Background background) {
        checking = new LatestOnly<>(
                background,
                () -> {
                    Project project = session.project();
                    Target chosen = target.getValue();
                    boolean afresh = filesMayDiffer;
                    filesMayDiffer = false;
                    return () -> afresh ? check.afresh(project, chosen) : check.afterEdit(project, chosen);
                },
                this::setChecked,
                cause -> setChecked(List.of(Problem.ofProject(Severity.WARNING, "Checking failed. " + cause))));
        target.subscribe((before, after) -> recheck());
        session.projectProperty().subscribe(project -> checking.request());
    }

    public ObservableValue<List<Problem>> property() {
        return problems;
    }

    public void setRuntimeProblems(List<Problem> reported) {
        running = reported;
        publish();
    }

    /** Checks the whole project, and looks at its files again. */
    public void recheck() {
        filesMayDiffer = true;
        checking.request();
    }

    private void setChecked(List<Problem> found) {
        checked = found;
        publish();
    }

    private void publish() {
        problems.set(Stream.concat(running.stream(), checked.stream())
                .sorted(Comparator.comparing(Problem::severity))
                .toList());
    }
}
