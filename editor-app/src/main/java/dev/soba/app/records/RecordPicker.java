package dev.soba.app.records;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.records.RecordSource.Choice;
import dev.soba.app.ui.LatestOnly;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.core.json.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Searches a linked table, to choose one record for a pointer or any number for a relation. */
final class RecordPicker extends VBox {
    private static final int ROW_HEIGHT = 30;

    private final boolean takesMany;
    private final Set<String> chosen;
    private final Consumer<JsonNode> onValue;
    private final Runnable close;
    private final TextField search;
    private final ListView<Choice> list = Widgets.styled(new ListView<>(), "plain-list");
    private final Label status = Widgets.label("", "caption");
    private String answered = "";

    RecordPicker(BrowserViewModel browser, Column column, JsonNode value, Consumer<JsonNode> onValue, Runnable close) {
        this.onValue = onValue;
        this.close = close;
        takesMany = column.type() == ColumnType.RELATION;
        chosen = new LinkedHashSet<>(Link.idsIn(value));
        search = Widgets.searchField("Search " + column.target());
        Label nothing = Widgets.paragraph("", "muted");
        LatestOnly<Map.Entry<String, List<Choice>>> finding = new LatestOnly<>(
                browser.background(),
                () -> finder(browser.source(), column.target()),
                found -> {
                    answered = found.getKey();
                    nothing.setText(
                            answered.isBlank()
                                    ? "This table has no records yet."
                                    : "Nothing matches. Try another word.");
                    show(found.getValue());
                },
                nothing::setText);
        search.textProperty().subscribe(words -> finding.request());
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        list.setPlaceholder(nothing);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setFocusTraversable(false);
        list.setCellFactory(view -> new ChoiceCell());
        setVgrow(list, Priority.ALWAYS);
        getStyleClass().add("search-list");
        getChildren().addAll(Widgets.styled(new StackPane(search), "search-box"), list, foot(column));
        Looks.dressed(this, "record-picker").setPrefSize(330, 320);
    }

    void startWith(String words) {
        search.requestFocus();
        search.setText(words);
        search.end();
    }

    private Callable<Map.Entry<String, List<Choice>>> finder(RecordSource source, String target) {
        String words = search.getText();
        List<String> held = List.copyOf(chosen);
        return Errands.explained(() -> Map.entry(words, source.choices(target, words, held)));
    }

    private Node foot(Column column) {
        Button clear = Widgets.button(
                "Clear",
                () -> {
                    chosen.clear();
                    close.run();
                    onValue.accept(value());
                },
                "quiet",
                "small");
        Widgets.show(clear, !column.required() && !chosen.isEmpty());
        Button done = Widgets.button("Done", close, "accent", "small");
        Widgets.show(done, takesMany);
        return Widgets.styled(Parts.line(status, new Spacer(), clear, done), "picker-foot");
    }

    private void show(List<Choice> choices) {
        list.getItems().setAll(choices);
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        showStatus();
    }

    private void showStatus() {
        int found = list.getItems().size();
        String extent = found >= RecordSource.MOST_CHOICES ? "Type to find more" : Parts.counted(found, "record");
        status.setText(takesMany && !chosen.isEmpty() ? chosen.size() + " chosen" : extent);
    }

    private void handleKey(KeyEvent key) {
        switch (key.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .filter(choice -> answered.equals(search.getText()))
                        .ifPresent(this::choose);
            default -> {
                return;
            }
        }
        Widgets.scrollIntoView(list, list.getSelectionModel().getSelectedIndex());
        key.consume();
    }

    private void choose(Choice choice) {
        if (!takesMany) {
            chosen.clear();
            close.run();
        }
        if (!chosen.remove(choice.id())) {
            chosen.add(choice.id());
        }
        onValue.accept(value());
        list.refresh();
        showStatus();
    }

    private JsonNode value() {
        List<JsonNode> ids = chosen.stream().map(Json::of).toList();
        return takesMany ? Json.array(ids) : ids.stream().findFirst().orElse(NullNode.getInstance());
    }

    private final class ChoiceCell extends ListCell<Choice> {
        private final Node mark = Widgets.icon(Feather.CHECK, "accent");
        private final Label title = new Label();
        private final Label id = Widgets.label("", "record-id");
        private final HBox line = Parts.line(mark, title, new Spacer(), id);

        ChoiceCell() {
            id.setMinWidth(USE_PREF_SIZE);
            setPrefWidth(0); // Fits the cell to the list, instead of scrolling sideways.
            setOnMouseMoved(event -> Optional.ofNullable(getItem()).ifPresent(list.getSelectionModel()::select));
            setOnMousePressed(event -> search.requestFocus());
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(RecordPicker.this::choose));
        }

        @Override
        protected void updateItem(@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            setGraphic(choice == null ? null : line);
            if (choice != null) {
                mark.setVisible(chosen.contains(choice.id()));
                title.setText(choice.title());
                id.setText(choice.title().equals(choice.id()) ? "" : choice.id());
            }
        }
    }
}
