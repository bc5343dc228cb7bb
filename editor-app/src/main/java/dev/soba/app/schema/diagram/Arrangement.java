package dev.soba.app.schema.diagram;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** Places tables in columns, each to the left of those that it leads to. Tables without links fill the gaps. */
final class Arrangement {
    static final double CARD_WIDTH = 220;
    private static final double MARGIN = 48;
    private static final int UNLINKED = -1;
    private static final int FEWEST_COLUMNS = 3;
    private static final double COLUMN_GAP = 110;
    private static final double ROW_GAP = 40;
    private static final double TALLEST_COLUMN = 820;

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    private Arrangement(List<Table> all) {
        all.forEach(table -> tables.put(table.name(), table));
    }

    /** The top left corner of each table's card. */
    static Map<String, Point2D> of(List<Table> tables, ToDoubleFunction<Table> heightOf) {
        Map<Integer, List<Table>> columns = new Arrangement(tables).byDepth();
        List<Table> unlinked = Objects.requireNonNullElse(columns.remove(UNLINKED), List.of());
        Map<String, Point2D> places = new HashMap<>();
        List<Double> bottoms = new ArrayList<>();
        for (List<Table> column : columns.values()) {
            bottoms.add(MARGIN);
            for (Table table : column) {
                double bottom = bottoms.get(bottoms.size() - 1);
                if (bottom > MARGIN && bottom + heightOf.applyAsDouble(table) > TALLEST_COLUMN) {
                    bottoms.add(MARGIN);
                }
                places.put(table.name(), stack(bottoms, bottoms.size() - 1, heightOf.applyAsDouble(table)));
            }
        }
        while (bottoms.size() < FEWEST_COLUMNS) {
            bottoms.add(MARGIN);
        }
        for (Table table : unlinked) {
            places.put(
                    table.name(),
                    stack(bottoms, bottoms.indexOf(Collections.min(bottoms)), heightOf.applyAsDouble(table)));
        }
        return places;
    }

    /** Takes the room for a card at the foot of a column. */
    private static Point2D stack(List<Double> bottoms, int column, double height) {
        double top = bottoms.set(column, bottoms.get(column) + height + ROW_GAP);
        return new Point2D(MARGIN + column * (CARD_WIDTH + COLUMN_GAP), top);
    }

    private Map<Integer, List<Table>> byDepth() {
        Set<String> targets = tables.values().stream()
                .flatMap(this::targetsOf)
                .map(Table::name)
                .collect(Collectors.toSet());
        Map<Integer, List<Table>> columns = new TreeMap<>(Comparator.reverseOrder());
        for (Table table : tables.values()) {
            int depth = depthOf(table);
            boolean isLinked = depth > 0 || targets.contains(table.name());
            columns.computeIfAbsent(isLinked ? depth : UNLINKED, key -> new ArrayList<>())
                    .add(table);
        }
        return columns;
    }

    /** The number of links in the longest chain that starts at a table. */
    private int depthOf(Table table) {
        Integer known = depths.putIfAbsent(table.name(), 0); // A chain that comes back here ends here.
        if (known != null) {
            return known;
        }
        int depth = 0;
        for (Table target : targetsOf(table).toList()) {
            depth = Math.max(depth, depthOf(target) + 1);
        }
        depths.put(table.name(), depth);
        return depth;
    }

    private Stream<Table> targetsOf(Table table) {
        return table.columns().stream()
                .map(Column::target)
                .filter(target -> !target.equals(table.name()))
                .flatMap(target -> Stream.ofNullable(tables.get(target)));
    }
}
