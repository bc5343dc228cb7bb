package dev.soba.app.workflows;

import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.database.Errands;
import dev.soba.app.database.ProjectBackendViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.backend.workflow.Workflows;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Gives the project's running backend the latest version of its server components, and takes them back when the two part. */
public final class DeploymentViewModel implements AutoCloseable {
    private static final Duration PAUSE_AFTER_AN_EDIT = Duration.millis(250);

    private final EditorSession session;
    private final ProjectBackendViewModel backend;
    private final PauseTransition pause = new PauseTransition(PAUSE_AFTER_AN_EDIT);
    private final ObjectProperty<Optional<Workflows>> workflows = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty preparing = new SimpleBooleanProperty();
    private final StringProperty trouble = new SimpleStringProperty("");
    private Subscription following = Subscription.EMPTY;

    public DeploymentViewModel(EditorSession session, ProjectBackendViewModel backend) {
        this.session = session;
        this.backend = backend;
        pause.setOnFinished(event -> deploy());
    }

    public void start() {
        following = backend.statusProperty()
                .subscribe(this::follow)
                .and(session.projectProperty().subscribe((before, after) -> pause.playFromStart()));
    }

    public ProjectBackendViewModel backend() {
        return backend;
    }

    /** Empty while the project has no running backend. */
    public ObservableValue<Optional<Workflows>> workflowsProperty() {
        return workflows;
    }

    /** Whether the backend or its workflows are on their way up, so that the app's first requests would fail. */
    public ObservableValue<Boolean> preparingProperty() {
        return preparing;
    }

    /** Why the backend does not have the latest version; empty if it does. */
    public ObservableValue<String> troubleProperty() {
        return trouble;
    }

    /** Starts a run on the project as it is now, even if the last edit has not reached the backend yet. */
    public void run(
            Function<Workflows, Runner.Started> start, Consumer<Runner.Started> onStarted, Consumer<String> onRefusal) {
        if (workflows.get().isEmpty()) {
            onRefusal.accept(
                    "Workflows run in the project's local backend, which is not running. Start it in the Backend panel.");
            return;
        }
        Workflows running = workflows.get().orElseThrow();
        deploy();
        backend.inOrder().run(Errands.explained(() -> start.apply(running)), onStarted, onRefusal);
    }

    @Override
    public void close() {
        following.unsubscribe();
        pause.stop();
        change(Optional.empty());
    }

    private void follow(Status status) {
        change(status.contents().map(contents -> contents.backend().workflows()));
        if (workflows.get().isEmpty()) {
            preparing.set(status.phase() == Phase.STARTING);
        } else {
            deploy();
        }
    }

    /** A shared backend goes on running, and must not go on with this project's schedules. */
    private void change(Optional<Workflows> next) {
        if (!next.equals(workflows.get())) {
            workflows.get().ifPresent(left -> send(left, session.project().withComponents(List.of())));
            workflows.set(next);
        }
    }

    private void deploy() {
        pause.stop();
        workflows.get().ifPresent(running -> send(running, session.project()));
    }

    /** The faults that come back are in the list of problems already. */
    private void send(Workflows receiver, Project project) {
        Consumer<String> report = cause -> {
            if (workflows.get().equals(Optional.of(receiver))) {
                trouble.set(cause);
                preparing.set(false);
            }
        };
        backend.inOrder()
                .run(
                        Errands.explained(() -> receiver.deploy(new ProjectPorts(session.catalogue(), project))),
                        faults -> report.accept(""),
                        cause -> report.accept("The backend has an older version of the workflows. " + cause));
    }
}
