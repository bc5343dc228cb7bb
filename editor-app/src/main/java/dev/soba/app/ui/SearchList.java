package dev.soba.app.ui;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A search field above a list with headings. Typing filters, the arrows move, and Enter or a click chooses. */
public final class SearchList<T> extends VBox {
    private static final int ROW_HEIGHT = 28;
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

    private final TextField query;
    private final ListView<Row<T>> list = styled(new ListView<>(), "plain-list");
    private final Presenter<T> presenter;
    private final Consumer<T> onChoose;
    private List<T> items = List.of();
    private Function<String, Optional<T>> fromTyped = typed -> Optional.empty();
    private boolean followsPointer = true;

    /** Says how items are searched, grouped and drawn. */
    public record Presenter<T>(
            Function<T, String> name,
            Function<T, String> searchText,
            Function<T, String> heading,
            Function<T, Node> view) {}

    /** An item, or without one a heading. */
    private record Row<T>(String heading, @Nullable T item) {}

    public SearchList(String prompt, Presenter<T> presenter, Consumer<T> onChoose) {
        this.presenter = presenter;
        this.onChoose = onChoose;
        query = Widgets.searchField(prompt);
        query.textProperty().subscribe((before, after) -> refresh());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        list.setFocusTraversable(false);
        // With rows of varying height the list measures all of them again on each keystroke.
        list.setFixedCellSize(ROW_HEIGHT);
        Label nothing = label("", "muted");
        nothing.textProperty()
                .bind(query.textProperty()
                        .map(text -> text.isBlank() ? "Nothing to choose yet." : "Nothing matches. Try another word."));
        list.setPlaceholder(nothing);
        list.setCellFactory(view -> new RowCell());
        getStyleClass().add("search-list");
        getChildren().addAll(styled(new StackPane(query), "search-box"), list);
        setVgrow(list, Priority.ALWAYS);
    }

    public void setItems(List<T> newItems) {
        items = newItems;
        query.clear();
        refresh();
    }

    /** Whether the item under the pointer is highlighted without a click. */
    public void setFollowsPointer(boolean follows) {
        followsPointer = follows;
    }

    /** Ends the matches with an item that is made of the typed text. */
    void offerTyped(Function<String, Optional<T>> maker) {
        fromTyped = maker;
    }

    public void focusSearch() {
        query.requestFocus();
    }

    /** The item that Enter would choose, or null. */
    public ObservableValue<T> highlighted() {
        return list.getSelectionModel().selectedItemProperty().map(Row::item);
    }

    private void refresh() {
        List<Row<T>> rows = new ArrayList<>();
        List<T> found = Search.rank(items, query.getText(), presenter.name(), presenter.searchText());
        Function<T, String> headingOf = query.getText().isBlank() ? presenter.heading() : item -> "";
        Map<String, List<T>> groups =
                found.stream().collect(Collectors.groupingBy(headingOf, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((heading, members) -> {
            if (!heading.isEmpty()) {
                rows.add(new Row<>(heading, null));
            }
            members.forEach(member -> rows.add(new Row<>(heading, member)));
        });
        if (!query.getText().isBlank()) {
            fromTyped.apply(query.getText().strip()).ifPresent(item -> rows.add(new Row<>("", item)));
        }
        list.getItems().setAll(rows);
        list.getSelectionModel().clearSelection();
        step(1);
        list.scrollTo(0);
    }

    private void handleKey(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> step(1);
            case UP -> step(-1);
            case ENTER -> Optional.ofNullable(highlighted().getValue()).ifPresent(onChoose);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(int direction) {
        int index = list.getSelectionModel().getSelectedIndex() + direction;
        for (; index >= 0 && index < list.getItems().size(); index += direction) {
            if (list.getItems().get(index).item() != null) {
                list.getSelectionModel().select(index);
                Widgets.scrollIntoView(list, index <= 1 ? 0 : index);
                return;
            }
        }
    }

    private final class RowCell extends ListCell<Row<T>> {
        RowCell() {
            setPrefWidth(0); // Fits the cell to the list, instead of scrolling sideways.
            setOnMouseMoved(event -> content()
                    .filter(item -> followsPointer)
                    .ifPresent(item -> list.getSelectionModel().select(getIndex())));
            setOnMousePressed(event -> focusSearch());
            setOnMouseClicked(event -> content().ifPresent(onChoose));
        }

        private Optional<T> content() {
            return Optional.ofNullable(getItem()).map(Row::item);
        }

        @Override
        protected void updateItem(@Nullable Row<T> row, boolean empty) {
            boolean same = row != null && row.equals(getItem());
            super.updateItem(row, empty);
            if (same) {
                return;
            }
            pseudoClassStateChanged(HEADING, row != null && row.item() == null);
            setGraphic(
                    row == null
                            ? null
                            : content()
                                    .map(presenter.view())
                                    .orElseGet(() -> label(row.heading(), "caption", "strong")));
        }
    }
}
