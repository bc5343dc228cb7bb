package dev.soba.app.canvas.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;

/** A grid that finds the items in an area without looking at the others. */
final class SpatialIndex<T> {
    private static final double CELL = 512;
    private static final int MOST_CELLS = 256;

    private final List<T> items;
    private final List<Rectangle2D> bounds;
    private final Map<Cell, List<Integer>> cells = new HashMap<>();
    private final BitSet oversized = new BitSet();

    private record Cell(long column, long row) {}

    SpatialIndex(List<T> items, Function<T, Rectangle2D> boundsOf) {
        this.items = items;
        bounds = items.stream().map(boundsOf).toList();
        for (int index = 0; index < items.size(); index++) {
            Integer entry = index;
            if (!forEachCell(
                    bounds.get(index),
                    cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>())
                            .add(entry))) {
                oversized.set(index);
            }
        }
    }

    /** The items that touch an area, in their original order. */
    List<T> within(Rectangle2D area) {
        BitSet candidates = (BitSet) oversized.clone();
        if (!forEachCell(area, cell -> cells.getOrDefault(cell, List.of()).forEach(candidates::set))) {
            candidates.set(0, items.size());
        }
        return candidates.stream()
                .filter(index -> bounds.get(index).intersects(area))
                .mapToObj(items::get)
                .toList();
    }

    /** Does nothing and gives false for an area that spans too many cells. */
    private static boolean forEachCell(Rectangle2D area, Consumer<Cell> action) {
        if (!((area.getWidth() / CELL + 1) * (area.getHeight() / CELL + 1) <= MOST_CELLS)) {
            return false;
        }
        for (long column = cellOf(area.getMinX()); column <= cellOf(area.getMaxX()); column++) {
            for (long row = cellOf(area.getMinY()); row <= cellOf(area.getMaxY()); row++) {
                action.accept(new Cell(column, row));
            }
        }
        return true;
    }

    private static int cellOf(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }
}
