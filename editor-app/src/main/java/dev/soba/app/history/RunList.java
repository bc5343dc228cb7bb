package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.history.RunsViewModel.Page;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One page of runs, with the way to the others. A click or Enter opens a run. */
final class RunList extends VBox {
    private static final int ROW_HEIGHT = 48;

    private final ListView<RunSummary> list = styled(new ListView<>(), "plain-list", "run-list");
    private final Consumer<RunSummary> onOpen;

    RunList(RunsViewModel model, Consumer<RunSummary> onOpen, Consumer<RunSummary> onDelete) {
        this.onOpen = onOpen;
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new RunCell());
        list.setOnKeyPressed(event -> Optional.ofNullable(
                        list.getSelectionModel().getSelectedItem())
                .ifPresent(run -> {
                    if (event.getCode() == KeyCode.ENTER) {
                        onOpen.accept(run);
                    } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                        onDelete.accept(run);
                    }
                }));
        ObservableValue<Page> page = model.pageProperty();
        ObservableValue<Boolean> hasNewer = page.map(shown -> shown.number() > 1);
        Label range = Widgets.label("", "caption", "run-range");
        HBox footer = styled(
                new HBox(
                        range,
                        new Spacer(),
                        Command.of("Newest runs", model::showNewest)
                                .when(hasNewer)
                                .iconButton(Feather.CHEVRONS_LEFT),
                        Command.of("Newer runs", model::showNewer)
                                .when(hasNewer)
                                .iconButton(Feather.CHEVRON_LEFT),
                        styled(
                                Command.of("Older runs", model::showOlder)
                                        .when(page.map(Page::hasOlder))
                                        .iconButton(Feather.CHEVRON_RIGHT),
                                "older")),
                "run-pages");
        page.subscribe(shown -> {
            int before = (shown.number() - 1) * RunsViewModel.PAGE_SIZE;
            range.setText(String.format(
                    Locale.ENGLISH,
                    "Runs %,d to %,d",
                    before + 1,
                    before + shown.runs().size()));
            Widgets.show(footer, shown.hasOlder() || shown.number() > 1);
            show(shown.runs());
        });
        page.map(Page::number).subscribe((before, after) -> list.scrollTo(0));
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(list, footer);
    }

    void setPlaceholder(Node placeholder) {
        list.setPlaceholder(placeholder);
    }

    void focus() {
        list.requestFocus();
    }

    private void show(List<RunSummary> runs) {
        RunSummary selected = list.getSelectionModel().getSelectedItem();
        list.getItems().setAll(runs);
        runs.stream()
                .filter(run -> selected != null && run.id() == selected.id())
                .findFirst()
                .ifPresent(list.getSelectionModel()::select);
    }

    private final class RunCell extends ListCell<RunSummary> {
        private @Nullable RunSummary pressed;

        RunCell() {
            setPrefWidth(0); // Fits the cell to the list, instead of scrolling sideways.
            // A new run can move the rows between the press and the release.
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = event.isPrimaryButtonDown() ? getItem() : null);
            setOnMouseClicked(event -> Optional.ofNullable(pressed).ifPresent(onOpen));
        }

        @Override
        protected void updateItem(@Nullable RunSummary run, boolean empty) {
            boolean same = run != null && run.equals(getItem());
            super.updateItem(run, empty);
            if (!same) {
                setGraphic(run == null ? null : rowOf(run));
            }
        }

        private Node rowOf(RunSummary run) {
            Outcome outcome = Outcome.of(run.status());
            Label detail = run.error().isEmpty()
                    ? Widgets.label(Looks.wordFor(run.trigger()), "caption")
                    : Widgets.label(run.error().lines().findFirst().orElse(""), "caption", "cause");
            VBox words = new VBox(
                    2,
                    Parts.line(
                            Widgets.label(Looks.nameOf(run), "run-name"),
                            new Spacer(),
                            Looks.figure(Looks.startOf(run), "caption")),
                    Parts.line(
                            detail,
                            new Spacer(),
                            Looks.figure(
                                    run.status() == RunStatus.RUNNING ? outcome.word : Looks.lengthOf(run),
                                    "caption")));
            words.setPrefWidth(0);
            HBox.setHgrow(words, Priority.ALWAYS);
            HBox row = styled(Parts.line(outcome.view(), words), "run-row", "is-" + outcome.tone);
            row.prefWidthProperty().bind(widthProperty().subtract(16));
            row.setMouseTransparent(true);
            return row;
        }
    }
}
