package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.database.Parts;
import dev.soba.app.database.ProjectBackendViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.app.workflows.DeploymentViewModel;
import dev.soba.app.workflows.RunNowSheet;
import dev.soba.app.workflows.RunNowViewModel;
import dev.soba.app.workflows.Trigger;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.workflow.Workflows;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Component;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** The runs of the project's backend as they happen, or the details of one. It reads the history only while it shows. */
public final class HistoryPanel extends BorderPane {
    private final EditorSession session;
    private final ProjectBackendViewModel backend;
    private final PinViewModel pin;
    private final RunNowViewModel runNow;
    private final HistoryFeed feed;
    private final RunsViewModel runs;
    private final OpenRunViewModel opened;
    private final RunList list;
    private final Node listHeader;
    private final Node listBody;
    private final Command settings;
    private Subscription following = Subscription.EMPTY;

    /** The last argument shows the history's settings, over the window of the node that it is given. */
    public HistoryPanel(
            EditorSession session,
            DeploymentViewModel deployment,
            RunNowViewModel runNow,
            PinViewModel pin,
            Background background,
            Consumer<Node> showSettings) {
        this.session = session;
        this.runNow = runNow;
        this.pin = pin;
        backend = deployment.backend();
        feed = new HistoryFeed(
                deployment.workflowsProperty().map(running -> running.map(Workflows::history)), background);
        runs = new RunsViewModel(feed);
        opened = new OpenRunViewModel(feed, pin, this::tellFailure);
        list = new RunList(runs, opened::open, this::askToDelete);
        ObservableValue<Boolean> isRunning = deployment.workflowsProperty().map(Optional::isPresent);
        settings = Command.of("History settings and alerts", () -> showSettings.accept(this))
                .when(isRunning);
        listHeader = Widgets.panelHeader(
                "History",
                RunNowSheet.command(runNow, this).iconButton(Feather.PLAY),
                styled(
                        Command.of("Figures of each workflow", this::showFigures)
                                .when(isRunning)
                                .iconButton(Feather.BAR_CHART_2),
                        "show-figures"),
                styled(
                        Command.of("Delete all runs that match", this::askToDeleteAll)
                                .when(runs.pageProperty()
                                        .map(page -> !page.runs().isEmpty()))
                                .iconButton(Feather.TRASH_2),
                        "delete-runs"),
                styled(settings.iconButton(Feather.SLIDERS), "history-settings"));
        Label notRecording = Parts.message(
                runs.pageProperty()
                        .map(page ->
                                page.isRecording() || page.runs().isEmpty() ? "" : "New runs are not being recorded."),
                "notice");
        VBox.setVgrow(list, Priority.ALWAYS);
        listBody = new VBox(
                new FilterBar(runs.filterProperty(), this::workflowNames),
                Parts.message(deployment.troubleProperty(), "notice"),
                Parts.message(runs.troubleProperty(), "notice"),
                notRecording,
                list);
        Looks.dressed(this, "panel", "history-panel");
        opened.runProperty().subscribe((before, after) -> show());
        sceneProperty().subscribe((before, scene) -> {
            following.unsubscribe();
            following = scene == null
                    ? Subscription.EMPTY
                    : Subscription.combine(
                            feed.subscribe(this::refresh),
                            backend.statusProperty().subscribe(status -> show()),
                            backend.linkProperty().subscribe((old, link) -> show()),
                            runs.pageProperty().subscribe(page -> explainEmptiness()),
                            runs.filterProperty().subscribe((old, filter) -> explainEmptiness()),
                            runNow.hasTriggersProperty().subscribe((old, any) -> explainEmptiness()));
        });
    }

    /** Shows a run that the user has just started. */
    public void follow(String workflow, Runner.Started started) {
        opened.follow(workflow, started);
    }

    private void refresh() {
        runs.refresh();
        opened.refresh();
    }

    private void show() {
        Optional<RunDetail> run = opened.runProperty().getValue();
        Status status = backend.statusProperty().getValue();
        setTop(run.map(this::headerOf).orElse(listHeader));
        setCenter(run.<Node>map(detail -> Widgets.scrolling(new RunView(session, pin, runNow, detail)))
                .orElseGet(() -> status.phase() == Phase.RUNNING ? listBody : notRunning(status)));
    }

    private Node headerOf(RunDetail run) {
        HBox header = Widgets.panelHeader(
                Looks.nameOf(run.summary()),
                styled(
                        Widgets.iconButton(Feather.TRASH_2, "Delete this run", () -> askToDelete(run.summary())),
                        "delete-run"));
        header.getChildren()
                .add(
                        0,
                        styled(
                                Widgets.iconButton(Feather.ARROW_LEFT, "Back to all runs", () -> {
                                    opened.close();
                                    list.focus();
                                }),
                                "all-runs"));
        return styled(header, "with-back");
    }

    private Node notRunning(Status status) {
        if (backend.linkProperty().getValue() instanceof BackendLink.Parse) {
            return Widgets.emptyState(
                    Feather.CLOUD,
                    "No local backend",
                    "This project uses a Parse server. To run its workflows here, choose a local backend in the Backend panel.");
        }
        if (status.phase() == Phase.STARTING || status.phase() == Phase.STOPPING) {
            return Widgets.emptyState(Feather.POWER, status.word(), "This takes a second or two.");
        }
        return offering(
                status.phase() == Phase.FAILED
                        ? Widgets.emptyState(Feather.ALERT_TRIANGLE, "The backend could not start", status.detail())
                        : Widgets.emptyState(
                                Feather.POWER,
                                "The backend is stopped",
                                "Workflows run in the backend, which also keeps their history."),
                "Start Backend",
                () -> backend.localProperty().getValue().ifPresent(BackendViewModel::start));
    }

    private void explainEmptiness() {
        RunsViewModel.Page page = runs.pageProperty().getValue();
        if (page.number() == 0 || !page.runs().isEmpty()) {
            list.setPlaceholder(new Region());
        } else if (!runs.filterProperty().get().equals(RunFilter.NONE)) {
            list.setPlaceholder(offering(
                    Widgets.emptyState(Feather.FILTER, "No run matches", "Try another workflow, status or time."),
                    "Show All Runs",
                    () -> runs.filterProperty().set(RunFilter.NONE)));
        } else if (!page.isRecording()) {
            list.setPlaceholder(offering(
                    Widgets.emptyState(
                            Feather.EYE_OFF,
                            "Runs are not being recorded",
                            "Workflows still run, but leave no steps to look at."),
                    "Open Settings",
                    settings::run));
        } else if (runNow.hasTriggersProperty().getValue()) {
            list.setPlaceholder(offering(
                    Widgets.emptyState(
                            Feather.ACTIVITY,
                            "No runs yet",
                            "Each run of a workflow shows here as it happens, with the data of every step."),
                    "Run Now…",
                    RunNowSheet.command(runNow, this)::run));
        } else {
            list.setPlaceholder(
                    Widgets.emptyState(
                            Feather.ZAP,
                            "No workflows yet",
                            "A workflow is logic that runs on the server. Press + in the Components panel and choose Server Workflow."));
        }
    }

    private static Node offering(VBox emptyState, String text, Runnable action) {
        emptyState.getChildren().add(Widgets.button(text, action, "accent"));
        VBox.setMargin(emptyState.getChildren().get(emptyState.getChildren().size() - 1), new Insets(6, 0, 0, 0));
        return emptyState;
    }

    /** The history can also have runs of workflows that are gone. */
    private Stream<String> workflowNames() {
        return Stream.concat(
                        Trigger.allIn(session.project()).stream().map(Trigger::component),
                        runs.pageProperty().getValue().runs().stream().map(RunSummary::workflow))
                .distinct()
                .sorted(Comparator.comparing(Component::workflowName, String.CASE_INSENSITIVE_ORDER));
    }

    private void showFigures() {
        new FiguresSheet(
                        feed,
                        runs.filterProperty().get().workflow(),
                        workflow -> runs.filterProperty().set(RunFilter.NONE.withWorkflow(Optional.of(workflow))))
                .show(this);
    }

    private void askToDelete(RunSummary run) {
        Sheet.confirm(
                this,
                "Delete this run?",
                "Its steps and data leave the history for good. What the run did stays done.",
                "Delete Run",
                () -> {
                    pin.replayProperty()
                            .getValue()
                            .filter(replay -> replay.run().summary().id() == run.id())
                            .ifPresent(replay -> pin.unpin());
                    opened.close();
                    runs.delete(RunQuery.only(run.id()));
                });
    }

    private void askToDeleteAll() {
        RunQuery matching = runs.matching();
        Sheet.confirm(
                this,
                runs.filterProperty().get().equals(RunFilter.NONE)
                        ? "Delete the whole history?"
                        : "Delete all runs that match?",
                "The runs on every page of this list leave the history for good, and no longer count in the figures.",
                "Delete Runs",
                () -> runs.delete(matching));
    }

    private void tellFailure(String cause) {
        if (getScene() != null) {
            Sheet.tell(this, "The run cannot be shown", cause);
        }
    }
}
