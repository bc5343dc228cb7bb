package dev.soba.app.records;

import dev.soba.app.records.PageViewModel.Shown;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The records as rows of cells, with the pointer and the keys of a spreadsheet. */
final class RecordGrid extends StackPane {
    /** The column of check boxes. */
    static final int LEADING_COLUMNS = 1;

    private static final double ROW_HEIGHT = 32;

    private final BrowserViewModel browser;
    private final ValuePickers pickers;
    private final Consumer<Link> follow;
    private final TableView<Row> table = Widgets.styled(new TableView<>(), "record-table");
    private final CellEditor editor;
    private final GridColumns columns;
    private final Runnable placeEditor = this::placeEditor;
    private final ChangeListener<@Nullable Node> focusWatch = (property, before, owner) -> leaveUnlessFocused();
    private boolean pressedOnCursor;
    private boolean redrawIsDue;

    RecordGrid(BrowserViewModel browser, ValuePickers pickers, Consumer<Link> follow, Node placeholder) {
        this.browser = browser;
        this.pickers = pickers;
        this.follow = follow;
        editor = new CellEditor(browser, pickers, table);
        columns = new GridColumns(browser, table, this::cellFor);
        table.setFixedCellSize(ROW_HEIGHT);
        table.setRowFactory(view ->
                new RecordRow(() -> sidewaysBar().map(ScrollBar::getValue).orElse(0.0)));
        table.widthProperty().subscribe(this::layOutRows);
        table.getColumns().subscribe(this::layOutRows);
        table.setSelectionModel(null);
        table.setPlaceholder(placeholder);
        table.setAccessibleText("Records of " + browser.source().name());
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::handleTyping);
        getChildren().addAll(table, editor);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        editor.setClip(clip);
        browser.page().shownProperty().subscribe(this::show);
        browser.columns().visibleProperty().subscribe(editor::leaveUnlessAmong);
        browser.selection().rangeProperty().subscribe(range -> cells().forEach(RecordCell::showSelection));
        browser.selection().ticked().subscribe(this::redrawSoon);
        browser.cells().onChange(this::redrawSoon);
        browser.onReveal(this::scrollToCursor);
        sceneProperty().subscribe(this::changeScene);
    }

    void focus() {
        table.requestFocus();
    }

    void finishEditing() {
        editor.leave();
    }

    void setMenu(Supplier<ContextMenu> menu) {
        table.setOnContextMenuRequested(
                request -> menu.get().show(getScene().getWindow(), request.getScreenX(), request.getScreenY()));
    }

    void edit() {
        edit(Optional.empty());
    }

    private void edit(Optional<String> typed) {
        browser.selection().cursor().ifPresent(cursor -> {
            browser.selection().move(0, 0, false);
            scrollToCursor();
            table.layout();
            placeEditor();
            editor.begin(cursor, typed);
        });
    }

    private void changeScene(@Nullable Scene before, @Nullable Scene now) {
        if (before != null) {
            before.removePostLayoutPulseListener(placeEditor);
            before.focusOwnerProperty().removeListener(focusWatch);
            editor.leave();
        }
        if (now != null) {
            now.addPostLayoutPulseListener(placeEditor);
            now.focusOwnerProperty().addListener(focusWatch);
        }
    }

    /** The focus owner stays while another window is in front, so a look at the running app does not end the edit. */
    private void leaveUnlessFocused() {
        if (!editor.ownsFocus()) {
            editor.leave();
        }
    }

    private void show(Shown before, Shown now) {
        if (!before.rows().equals(now.rows())) {
            table.getItems().setAll(now.rows());
        }
        if (!before.request().equals(now.request())) {
            editor.leave();
            table.scrollTo(0);
        }
        redrawSoon();
    }

    /** With the next layout, as a thousand ticks arrive one by one. */
    private void redrawSoon() {
        redrawIsDue = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (redrawIsDue) {
            redrawIsDue = false;
            cells().forEach(RecordCell::redraw);
            partsOfRows(TickCell.class).forEach(TickCell::redraw);
            columns.showTicks();
            applyCss();
        }
        super.layoutChildren();
    }

    private Stream<RecordCell> cells() {
        return partsOfRows(RecordCell.class);
    }

    private void layOutRows() {
        rows().forEach(Parent::requestLayout);
    }

    private Stream<Parent> partsOfFlow() {
        return table.getChildrenUnmodifiable().stream()
                .filter(VirtualFlow.class::isInstance)
                .flatMap(RecordGrid::childrenOf);
    }

    private static Stream<Parent> childrenOf(Node parent) {
        return ((Parent) parent)
                .getChildrenUnmodifiable().stream()
                        .filter(Parent.class::isInstance)
                        .map(Parent.class::cast);
    }

    private Optional<ScrollBar> sidewaysBar() {
        return partsOfFlow()
                .filter(ScrollBar.class::isInstance)
                .map(ScrollBar.class::cast)
                .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL)
                .findFirst();
    }

    private Stream<Parent> viewport() {
        return partsOfFlow().filter(part -> part.getStyleClass().contains("clipped-container"));
    }

    private Stream<Parent> rows() {
        return viewport().flatMap(RecordGrid::childrenOf).flatMap(RecordGrid::childrenOf);
    }

    private <T> Stream<T> partsOfRows(Class<T> type) {
        return rows().flatMap(RecordGrid::childrenOf).filter(type::isInstance).map(type::cast);
    }

    private void placeEditor() {
        Range range = browser.selection().range();
        editor.placeOver(cells().filter(cell -> cell.getIndex() == range.row()
                        && cell.getParent().isVisible()
                        && cell.columnIndex() == range.column())
                .findFirst()
                .map(cell -> editor.sceneToLocal(cell.localToScene(cell.getLayoutBounds()))));
    }

    private RecordCell cellFor(Column column) {
        RecordCell cell = new RecordCell(browser, column, pickers.thumbnails(), follow);
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> press(cell, press));
        cell.setOnMouseDragged(this::drag);
        cell.setOnMouseClicked(click -> {
            if (pressedOnCursor && click.isStillSincePress() && column.type() != ColumnType.BOOLEAN) {
                edit();
            }
        });
        if (column.type() == ColumnType.FILE) {
            ValuePickers.acceptFiles(cell, () -> !cell.isEmpty(), file -> {
                String id = cell.getItem().id();
                browser.upload(file, name -> browser.cells().set(id, column, name), browser.history()::refuse);
            });
        }
        return cell;
    }

    private void press(RecordCell cell, MouseEvent press) {
        Range before = browser.selection().range();
        Range hit = Range.at(cell.getIndex(), cell.columnIndex());
        boolean primary = press.getButton() == MouseButton.PRIMARY && !press.isPopupTrigger();
        pressedOnCursor = primary && !cell.isEmpty() && hit.equals(before) && table.isFocused();
        table.requestFocus();
        if (!cell.isEmpty() && (primary || !before.contains(hit.row(), hit.column()))) {
            browser.selection().select(press.isShiftDown() ? before.extendedTo(hit.row(), hit.column()) : hit);
        }
    }

    private void drag(MouseEvent drag) {
        Stream.iterate(drag.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(RecordCell.class::isInstance)
                .map(RecordCell.class::cast)
                .findFirst()
                .filter(cell -> drag.isPrimaryButtonDown())
                .ifPresent(cell -> {
                    browser.selection()
                            .select(browser.selection().range().extendedTo(cell.getIndex(), cell.columnIndex()));
                    Widgets.scrollIntoView(table, browser.selection().range().endRow());
                });
    }

    private void handleKey(KeyEvent key) {
        SelectionViewModel selection = browser.selection();
        int far = Integer.MAX_VALUE / 2;
        int step = key.isShortcutDown() ? far : 1;
        int screen = (int) Math.max(1, table.getHeight() / ROW_HEIGHT - 2);
        boolean extending = key.isShiftDown();
        switch (key.getCode()) {
            case UP -> selection.move(-step, 0, extending);
            case DOWN -> selection.move(step, 0, extending);
            case LEFT -> selection.move(0, -step, extending);
            case RIGHT -> selection.move(0, step, extending);
            case PAGE_UP -> selection.move(-screen, 0, extending);
            case PAGE_DOWN -> selection.move(screen, 0, extending);
            case HOME -> selection.move(key.isShortcutDown() ? -far : 0, -far, extending);
            case END -> selection.move(key.isShortcutDown() ? far : 0, far, extending);
            case TAB -> {
                if (key.isControlDown() || !selection.advance(extending ? -1 : 1)) {
                    return;
                }
            }
            case ENTER, F2 -> {
                if (key.isShortcutDown()) {
                    return;
                }
                edit();
            }
            case ESCAPE -> {
                if (!browser.dismiss()) {
                    return;
                }
            }
            default -> {
                return;
            }
        }
        scrollToCursor();
        key.consume();
    }

    private void handleTyping(KeyEvent key) {
        String typed = key.getCharacter();
        // AltGr arrives as Control with Alt.
        boolean isShortcut = key.isMetaDown() || (key.isControlDown() && !key.isAltDown());
        if (typed.isEmpty() || Character.isISOControl(typed.charAt(0)) || isShortcut) {
            return;
        }
        if (typed.equals(" ") && key.isShiftDown()) {
            browser.selection()
                    .cursor()
                    .ifPresent(cursor -> browser.selection()
                            .toggleTick(browser.selection().range().row(), false));
        } else {
            edit(Optional.of(typed).filter(text -> !text.isBlank()));
        }
        key.consume();
    }

    /** Scrolls no further than it takes to show the end of the selection, or the start of a whole row. */
    private void scrollToCursor() {
        table.layout();
        Range range = browser.selection().range();
        // A far jump lands by estimate, so a second one follows. Each needs its layout, or a sideways scroll undoes it.
        for (int jump = 0; jump < 2; jump++) {
            Widgets.scrollIntoView(table, range.endRow());
            table.layout();
        }

        int column = range.width() == browser.columns().visible().size() ? 0 : range.endColumn();
        List<Double> widths = table.getColumns().stream()
                .limit(column + LEADING_COLUMNS + 1L)
                .map(TableColumn::getWidth)
                .toList();
        double right = widths.stream().mapToDouble(Double::doubleValue).sum();
        double left = column == 0 ? 0 : right - widths.get(widths.size() - 1);
        double width = viewport()
                .mapToDouble(view -> view.getLayoutBounds().getWidth())
                .sum();
        sidewaysBar()
                .filter(Node::isVisible)
                .ifPresent(bar -> bar.setValue(
                        Math.max(0, Math.min(Math.min(left, bar.getMax()), Math.max(bar.getValue(), right - width)))));
    }
}
