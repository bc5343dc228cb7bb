package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.history.FiguresViewModel.Span;
import dev.soba.app.history.FiguresViewModel.Workflow;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.history.RunFigures;
import dev.soba.core.project.Component;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A table of the workflows' figures, and charts of the chosen one's. */
final class FiguresSheet {
    private final FiguresViewModel model;
    private final ObjectProperty<Optional<String>> chosen;
    private final Consumer<String> showRuns;
    private final VBox rows = new VBox();
    private final FigureCharts charts = new FigureCharts();
    private final VBox content;
    private final BorderPane frame = styled(new BorderPane(), "figures-frame");

    FiguresSheet(HistoryFeed feed, Optional<String> first, Consumer<String> showRuns) {
        this.showRuns = showRuns;
        model = new FiguresViewModel(feed);
        chosen = new SimpleObjectProperty<>(first);
        ScrollPane table = styled(Widgets.scrolling(rows), "figures-table");
        VBox.setVgrow(charts, Priority.ALWAYS);
        content = new VBox(
                styled(cells("Workflow", "Runs", "Failure rate", "Median", "95% within"), "figures-heading"),
                table,
                charts);
    }

    void show(Node anchor) {
        HBox spans =
                Widgets.segments(List.of(Span.values()), model.spanProperty(), span -> new ToggleButton(span.title));
        Sheet sheet = new Sheet("How the workflows are doing", 860)
                .content(Looks.dressed(
                        new VBox(14, spans, Parts.message(model.troubleProperty(), "error-text"), frame), "figures"));
        Button list = sheet.action(
                "Show Its Runs", sheet.closing(() -> shown().map(Workflow::name).ifPresent(showRuns)), "plain");
        sheet.primary("Done", sheet::close);
        model.workflowsProperty().subscribe(read -> {
            list.setDisable(shown().isEmpty());
            read.ifPresent(this::fill);
        });
        chosen.subscribe((before, after) -> showChosen());
        sheet.onClose(model.follow()::unsubscribe);
        sheet.show(anchor);
    }

    private Optional<Workflow> shown() {
        return model.workflowsProperty().getValue().orElse(List.of()).stream()
                .min(Comparator.comparing(workflow -> !chosen.get().equals(Optional.of(workflow.name()))));
    }

    private void fill(List<Workflow> workflows) {
        rows.getChildren().setAll(workflows.stream().map(this::rowOf).toList());
        frame.setCenter(
                workflows.isEmpty()
                        ? Widgets.emptyState(
                                Feather.BAR_CHART_2,
                                "No runs in this time",
                                "Once a workflow has run, you see here how often it fails and how long it takes.")
                        : content);
        showChosen();
    }

    private void showChosen() {
        shown().ifPresent(workflow -> {
            rows.getChildren()
                    .forEach(row ->
                            Widgets.toggleClass(row, "chosen", workflow.name().equals(row.getUserData())));
            charts.show(workflow.slots());
        });
    }

    private Node rowOf(Workflow workflow) {
        RunFigures total = workflow.total();
        HBox cells = cells(
                Component.workflowName(workflow.name()),
                String.format(Locale.ENGLISH, "%,d", total.runs()),
                rateOf(total),
                Looks.lengthOf(total.median()),
                Looks.lengthOf(total.percentile95()));
        Widgets.toggleClass(cells.getChildren().get(2), "failing", total.failures() > 0);
        Button row = Widgets.button("", () -> chosen.set(Optional.of(workflow.name())), "quiet", "figures-row");
        // New figures can replace the row between the press and the release.
        row.setOnMousePressed(event -> row.fire());
        row.setGraphic(cells);
        row.setUserData(workflow.name());
        row.setAccessibleText(Component.workflowName(workflow.name()));
        return row;
    }

    /** One failure among thousands must not read as none. */
    private static String rateOf(RunFigures figures) {
        double percent = 100 * figures.failureRate();
        return percent > 0 && percent < 0.1
                ? "<0.1%"
                : String.format(Locale.ENGLISH, "%.1f%%", percent).replace(".0", "");
    }

    private static HBox cells(String name, String... figures) {
        Label first = Widgets.label(name, "figure-name");
        first.setPrefWidth(0);
        first.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(first, Priority.ALWAYS);
        HBox cells = new HBox(first);
        Stream.of(figures).forEach(figure -> cells.getChildren().add(Widgets.label(figure, "figure")));
        return cells;
    }
}
