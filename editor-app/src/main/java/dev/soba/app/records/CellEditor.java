package dev.soba.app.records;

import atlantafx.base.controls.CustomTextField;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.soba.app.records.CellsViewModel.Refused;
import dev.soba.app.records.SelectionViewModel.Cursor;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lies over the grid, and edits the cell under the cursor with what suits its type. */
final class CellEditor extends Pane {
    private static final double NARROWEST_FIELD = 150;
    private static final double WIDEST_REASON = 300;

    private final BrowserViewModel browser;
    private final ValuePickers pickers;
    private final Node grid;
    private final Region anchor = new Region();
    private final CustomTextField field = Widgets.styled(new CustomTextField(), "cell-field");
    private final Label reason = Widgets.paragraph("", "cell-reason");
    private final StackPane calendar = Widgets.styled(new StackPane(), "floating", "day-picker");
    private final VBox below = new VBox(4, reason, calendar);
    private final Button expand =
            Widgets.iconButton(Feather.MAXIMIZE_2, "Edit in a larger field (Shift+Enter)", this::expand);
    private Optional<Edit> edit = Optional.empty();

    /** If the edit began by typing over the cell, the arrows leave it, as they do in a spreadsheet. */
    private record Edit(Cursor cell, String original, boolean replaces) {}

    CellEditor(BrowserViewModel browser, ValuePickers pickers, Node grid) {
        this.browser = browser;
        this.pickers = pickers;
        this.grid = grid;
        setPickOnBounds(false);
        Stream.of(anchor, field, below).forEach(part -> part.setManaged(false));
        anchor.setMouseTransparent(true);
        anchor.focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                grid.requestFocus(); // A picker hands the focus back to its anchor.
            }
        });
        below.setFillWidth(false);
        below.setPickOnBounds(false);
        reason.setMaxWidth(WIDEST_REASON);
        reason.setMouseTransparent(true);
        expand.setFocusTraversable(false);
        field.setVisible(false);
        Widgets.show(calendar, false);
        getChildren().addAll(anchor, field, below);
        addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        browser.selection().rangeProperty().subscribe(range -> showReason());
        browser.cells().onChange(this::showReason);
    }

    boolean ownsFocus() {
        return getScene() != null
                && Stream.iterate(getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(this::equals);
    }

    void leaveUnlessAmong(List<Column> columns) {
        if (edit.isPresent()
                && columns.stream()
                        .map(Column::name)
                        .noneMatch(edit.get().cell().column().name()::equals)) {
            leave();
        }
    }

    /** Follows the cursor's cell. Out of sight, the field keeps its text and the focus. */
    void placeOver(Optional<Bounds> cell) {
        setOpacity(cell.isPresent() ? 1 : 0);
        setMouseTransparent(cell.isEmpty());
        cell.ifPresent(bounds -> {
            double width = Math.max(bounds.getWidth(), NARROWEST_FIELD);
            anchor.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
            field.resizeRelocate(
                    Math.min(bounds.getMinX(), getWidth() - width), bounds.getMinY(), width, bounds.getHeight());
            below.applyCss();
            below.autosize();
            double height = below.getHeight() + 4;
            boolean fits = bounds.getMaxY() + height <= getHeight() || bounds.getMinY() < height;
            below.relocate(
                    Math.max(0, Math.min(bounds.getMinX(), getWidth() - below.getWidth() - 12)),
                    fits ? bounds.getMaxY() + 4 : bounds.getMinY() - height);
            layout();
        });
    }

    /** Begins with the cell's value, or with what was typed over it. */
    void begin(Cursor cell, Optional<String> typed) {
        Column column = cell.column();
        JsonNode value = browser.cells().valueOf(cell.row(), column);
        String text = browser.cells().textOf(cell.row(), column);
        if (!ColumnTraits.isEditable(column)) {
            browser.explainReadOnly(column);
            return;
        }
        switch (column.type()) {
            case BOOLEAN -> {
                if (typed.orElse("").isBlank()) {
                    saver(cell).accept(BooleanNode.valueOf(!value.asBoolean()));
                } else {
                    beginInPlace(cell, text, typed);
                }
            }
            case POINTER, RELATION ->
                pickers.pickRecords(anchor, column, value, typed.orElse("").strip(), saver(cell));
            case FILE -> pickers.pickFile(anchor, column, value, saver(cell));
            case OBJECT, ARRAY -> pickers.editAtLength(this, column, typed.orElse(text), saver(cell));
            case STRING, NUMBER, DATE, GEO_POINT -> {
                if (typed.isPresent() || ValuePickers.fitsOneLine(text)) {
                    beginInPlace(cell, text, typed);
                } else {
                    pickers.editAtLength(this, column, text, saver(cell));
                }
            }
        }
    }

    private Consumer<JsonNode> saver(Cursor cell) {
        return value -> browser.cells().set(cell.row().id(), cell.column(), value);
    }

    private void beginInPlace(Cursor cell, String text, Optional<String> typed) {
        edit = Optional.of(new Edit(cell, text, typed.isPresent()));
        browser.page().holdRows(true);
        ColumnType type = cell.column().type();
        field.setRight(type == ColumnType.STRING ? expand : null);
        field.setPromptText(ValuePickers.promptFor(cell.column()));
        field.setAccessibleText(cell.column().name());
        field.setText(typed.orElse(text));
        field.setVisible(true);
        field.applyCss();
        field.requestFocus();
        field.end();
        if (type == ColumnType.DATE) {
            calendar.getChildren()
                    .setAll(pickers.calendar(
                            browser.cells().valueOf(cell.row(), cell.column()), day -> chooseDay(cell, day)));
            Widgets.show(calendar, true);
        }
    }

    private void chooseDay(Cursor cell, LocalDate day) {
        JsonNode time = browser.notation().tryTyped(cell.column(), field.getText());
        end();
        saver(cell).accept(browser.notation().onDay(time, day));
    }

    private void expand() {
        edit.ifPresent(present -> {
            end();
            pickers.editAtLength(this, present.cell().column(), field.getText(), saver(present.cell()));
        });
    }

    /** Saves and closes. Text that is no value stays in its cell. */
    void leave() {
        save();
        end();
    }

    private void end() {
        if (edit.isPresent()) {
            edit = Optional.empty();
            if (ownsFocus()) {
                grid.requestFocus();
            }
            field.setVisible(false);
            calendar.getChildren().clear();
            Widgets.show(calendar, false);
            browser.page().holdRows(false);
        }
    }

    private boolean save() {
        return edit.filter(present -> !field.getText().equals(present.original())
                        || browser.cells().refusalAt(present.cell().place()).isPresent())
                .map(present -> browser.cells()
                        .type(present.cell().row().id(), present.cell().column(), field.getText()))
                .orElse(true);
    }

    private void handleKey(KeyEvent key) {
        if (edit.isEmpty()) {
            return;
        }
        Edit present = edit.get();
        SelectionViewModel selection = browser.selection();
        switch (key.getCode()) {
            case ESCAPE -> {
                browser.cells().discard(present.cell().place());
                end();
            }
            case ENTER -> {
                if (key.isShiftDown() && present.cell().column().type() == ColumnType.STRING) {
                    expand();
                } else {
                    saveAnd(() -> selection.move(key.isShiftDown() ? -1 : 1, 0, false));
                }
            }
            case TAB -> saveAnd(() -> selection.advance(key.isShiftDown() ? -1 : 1));
            case UP, DOWN -> saveAnd(() -> selection.move(key.getCode() == KeyCode.UP ? -1 : 1, 0, false));
            case LEFT, RIGHT -> {
                if (!present.replaces()) {
                    return;
                }
                saveAnd(() -> selection.move(0, key.getCode() == KeyCode.LEFT ? -1 : 1, false));
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void saveAnd(Runnable move) {
        if (save()) {
            move.run();
            end();
            browser.revealCursor();
        }
    }

    private void showReason() {
        Optional<Refused> refused =
                browser.selection().cursor().flatMap(cell -> browser.cells().refusalAt(cell.place()));
        reason.setText(refused.map(Refused::reason).orElse(""));
        Widgets.show(reason, refused.isPresent());
        field.pseudoClassStateChanged(Widgets.INVALID, refused.isPresent());
    }
}
