package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.app.records.CellsViewModel.Refused;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows one value. Editing happens above it, in the {@link CellEditor}, so that reusing a cell disturbs nothing. */
final class RecordCell extends TableCell<Row, Row> {
    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final int THUMBNAIL_SIZE = 22;

    private final BrowserViewModel browser;
    private final Column column;
    private final Thumbnails thumbnails;
    private final Consumer<Link> follow;
    private List<Object> drawn = List.of();

    RecordCell(BrowserViewModel browser, Column column, Thumbnails thumbnails, Consumer<Link> follow) {
        this.browser = browser;
        this.column = column;
        this.thumbnails = thumbnails;
        this.follow = follow;
        getStyleClass().addAll("record-cell", "holds-" + column.type().id().toLowerCase(Locale.ROOT));
        Widgets.toggleClass(this, "read-only", !ColumnTraits.isEditable(column));
        Widgets.toggleClass(this, "holds-id", column.name().equals(Managed.ID));
    }

    Column column() {
        return column;
    }

    /** Among the visible columns. */
    int columnIndex() {
        return getTableView().getColumns().indexOf(getTableColumn()) - RecordGrid.LEADING_COLUMNS;
    }

    @Override
    protected void updateItem(@Nullable Row row, boolean empty) {
        super.updateItem(row, empty);
        redraw();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        showSelection();
    }

    void showSelection() {
        Range range = browser.selection().range();
        int at = isEmpty() ? -1 : columnIndex();
        pseudoClassStateChanged(CURSOR, getIndex() == range.row() && at == range.column());
        pseudoClassStateChanged(IN_RANGE, !range.isOneCell() && range.contains(getIndex(), at));
    }

    void redraw() {
        showSelection();
        Row row = getItem();
        JsonNode value =
                row == null ? MissingNode.getInstance() : browser.cells().valueOf(row, column);
        Optional<Refused> refused = Optional.ofNullable(row)
                .flatMap(shown -> browser.cells().refusalAt(new Place(shown.id(), column.name())));
        List<Object> state = List.of(
                value,
                refused,
                column.type().hasTarget() ? linksIn(value).map(this::titleOf).toList() : List.of());
        if (state.equals(drawn)) {
            return;
        }
        drawn = state;
        pseudoClassStateChanged(Widgets.INVALID, refused.isPresent());
        setText(null);
        setGraphic(null);
        if (refused.isPresent()) {
            setText(CellNotation.oneLine(refused.get().text()));
            setGraphic(Widgets.icon(Feather.ALERT_CIRCLE, "danger"));
        } else if (row != null) {
            show(value);
        }
    }

    private void show(JsonNode value) {
        switch (column.type()) {
            case BOOLEAN -> setGraphic(flag(value));
            case POINTER, RELATION ->
                setGraphic(new ChipRow(linksIn(value).map(this::chip).toList(), value.size()));
            default -> {
                setText(browser.notation().shown(column, value));
                if (column.type() == ColumnType.FILE && !value.isNull()) {
                    setGraphic(thumbnails.of(value.asText(), THUMBNAIL_SIZE));
                }
            }
        }
    }

    private Node flag(JsonNode value) {
        CheckBox box = new CheckBox();
        box.setSelected(value.asBoolean());
        box.setFocusTraversable(false);
        box.setAccessibleText(column.name());
        Widgets.toggleClass(box, "unset", value.isNull());
        box.setOnAction(event -> {
            getTableView().requestFocus();
            browser.cells().set(getItem().id(), column, BooleanNode.valueOf(box.isSelected()));
        });
        return box;
    }

    private Region chip(Link link) {
        Optional<String> title = titleOf(link);
        Label chip = Widgets.label(title.orElse(link.id()), "chip");

        if (title.isEmpty()) {
            return Widgets.hinted(Widgets.styled(chip, "dangling"), "“%s” has no such record.".formatted(link.table()));
        }
        StackPane arrow = Widgets.styled(new StackPane(Widgets.icon(Feather.ARROW_UP_RIGHT)), "follow");
        arrow.setOnMousePressed(Event::consume);
        arrow.setOnMouseClicked(click -> {
            click.consume();
            follow.accept(link);
        });
        chip.setGraphic(arrow);
        return chip;
    }

    private Stream<Link> linksIn(JsonNode value) {
        return Link.idsIn(value).stream().limit(RecordSource.NAMED_LINKS).map(id -> new Link(column.target(), id));
    }

    private Optional<String> titleOf(Link link) {
        return Optional.ofNullable(browser.page().shown().titles().get(link));
    }
}
