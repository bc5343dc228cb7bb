package dev.soba.app.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import javafx.scene.control.Skin;
import javafx.scene.control.SkinBase;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;

/** A row with cells for the columns in sight only. The standard one makes them all, which takes seconds in a wide table. */
final class RecordRow extends TableRow<Row> {
    private final DoubleSupplier scrolled;
    private final Map<TableColumn<Row, ?>, TableCell<Row, ?>> cells = new HashMap<>();

    RecordRow(DoubleSupplier scrolled) {
        this.scrolled = scrolled;
        indexProperty().subscribe(index -> updateCells());
        itemProperty().subscribe(item -> updateCells());
    }

    private void updateCells() {
        cells.values().forEach(cell -> cell.updateIndex(getIndex()));
        requestLayout();
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new InSight();
    }

    private final class InSight extends SkinBase<TableRow<Row>> {
        InSight() {
            super(RecordRow.this);
            consumeMouseEvents(false);
        }

        @Override
        protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
            return getTableView().getColumns().stream()
                    .mapToDouble(column -> snapSizeX(column.getWidth()))
                    .sum();
        }

        @Override
        protected double computeMinWidth(double height, double top, double right, double bottom, double left) {
            return 0;
        }

        @Override
        protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
            return getTableView().getFixedCellSize();
        }

        @Override
        protected void layoutChildren(double left, double top, double width, double height) {
            double from = scrolled.getAsDouble();
            Set<TableCell<Row, ?>> inSight = new HashSet<>();
            double x = 0;
            for (TableColumn<Row, ?> column : getTableView().getColumns()) {
                double end = x + snapSizeX(column.getWidth());
                if (end >= from && x <= from + getTableView().getWidth()) {
                    TableCell<Row, ?> cell = cells.computeIfAbsent(column, this::cellFor);
                    cell.resizeRelocate(x, top, end - x, height);
                    inSight.add(cell);
                }
                x = end;
            }
            if (cells.values().retainAll(inSight)) {
                getChildren().retainAll(inSight);
            }
        }

        private <T> TableCell<Row, T> cellFor(TableColumn<Row, T> column) {
            TableCell<Row, T> cell = column.getCellFactory().call(column);
            cell.updateTableColumn(column);
            cell.updateTableView(getTableView());
            cell.updateTableRow(RecordRow.this);
            cell.updateIndex(getIndex());
            getChildren().add(cell);
            cell.applyCss();
            return cell;
        }
    }
}
