package dev.soba.app.ui;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A cell that is as wide as its list, shows a view of its item, and opens that on a click. */
public final class RowCell<T> extends ListCell<T> {
    private final BiFunction<ListCell<T>, T, Node> viewOf;

    public RowCell(Consumer<T> open, BiFunction<ListCell<T>, T, Node> viewOf) {
        this.viewOf = viewOf;
        setPrefWidth(0);
        setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(open));
    }

    public static <T> void openOnEnter(ListView<T> list, Consumer<T> open) {
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(open);
            }
        });
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        boolean same = item != null && item.equals(getItem());
        super.updateItem(item, empty);
        if (!same) {
            setGraphic(item == null ? null : viewOf.apply(this, item));
        }
    }
}
