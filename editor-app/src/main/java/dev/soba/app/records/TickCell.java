package dev.soba.app.records;

import dev.soba.app.ui.Widgets;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The start of a row: its number, which gives way to a check box under the pointer or once it is ticked. */
final class TickCell extends TableCell<Row, Row> {
    private static final PseudoClass TICKED = PseudoClass.getPseudoClass("ticked");

    private final BrowserViewModel browser;
    private final CheckBox box = new CheckBox();
    private final Label number = Widgets.label("", "row-number");
    private final StackPane both = new StackPane(number, box);

    TickCell(BrowserViewModel browser) {
        this.browser = browser;
        getStyleClass().add("tick-cell");
        box.setFocusTraversable(false);
        box.setAccessibleText("Select this record");
        both.setMouseTransparent(true);
        setOnMouseClicked(click -> {
            if (!isEmpty() && click.getButton() == MouseButton.PRIMARY) {
                browser.selection().toggleTick(getIndex(), click.isShiftDown());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        redraw();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        redraw();
    }

    void redraw() {
        Row row = getItem();
        PageViewModel.Shown shown = browser.page().shown();
        box.setSelected(row != null && browser.selection().ticked().contains(row.id()));
        number.setText(
                getIndex() < shown.listed() ? String.valueOf(shown.request().skip() + getIndex() + 1) : "new");
        setGraphic(row == null ? null : both);
        if (getTableRow() != null) {
            getTableRow().pseudoClassStateChanged(TICKED, box.isSelected());
        }
    }
}
