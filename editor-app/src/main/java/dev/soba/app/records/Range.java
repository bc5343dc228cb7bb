package dev.soba.app.records;

/** A block of cells, from the one in which the selection began to the one in which it ends. */
record Range(int row, int column, int endRow, int endColumn) {
    static Range at(int row, int column) {
        return new Range(row, column, row, column);
    }

    Range extendedTo(int toRow, int toColumn) {
        return new Range(row, column, toRow, toColumn);
    }

    /** The nearest range in a grid of this size. */
    Range within(int rows, int columns) {
        return new Range(clamp(row, rows), clamp(column, columns), clamp(endRow, rows), clamp(endColumn, columns));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }

    int top() {
        return Math.min(row, endRow);
    }

    int left() {
        return Math.min(column, endColumn);
    }

    int height() {
        return Math.abs(row - endRow) + 1;
    }

    int width() {
        return Math.abs(column - endColumn) + 1;
    }

    boolean isOneCell() {
        return height() == 1 && width() == 1;
    }

    boolean contains(int atRow, int atColumn) {
        return atRow >= top() && atRow < top() + height() && atColumn >= left() && atColumn < left() + width();
    }
}
