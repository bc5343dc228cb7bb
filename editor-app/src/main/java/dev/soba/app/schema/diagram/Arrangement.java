package dev.soba.app.schema.diagram;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** Places tables in columns, each to the left of those that it leads to. Tables without links come last. */
final class Arrangement {
    static final double CARD_WIDTH = 220;
    static final double MARGIN = 48;
    private static final double COLUMN_GAP = 110;
    private static final double ROW_GAP = 36;
    private static final double TALLEST_COLUMN = 820;

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    private Arrangement(List<Table> all) {
        all.forEach(table -> tables.put(table.name(), table));
    }

    /** The top left corner of each table's card. */
    static Map<String, Point2D> of(List<Table> tables, ToDoubleFunction<Table> heightOf) {
        Map<String, Point2D> places = new HashMap<>();
        double x = MARGIN;
        for (List<Table> column : new Arrangement(tables).columns()) {
            double y = MARGIN;
            for (Table table : column) {
                if (y > MARGIN && y + heightOf.applyAsDouble(table) > TALLEST_COLUMN) {
                    x += CARD_WIDTH + COLUMN_GAP;
                    y = MARGIN;
                }
                places.put(table.name(), new Point2D(x, y));
                y += heightOf.applyAsDouble(table) + ROW_GAP;
            }
            x += CARD_WIDTH + COLUMN_GAP;
        }
        return places;
    }

    private Collection<List<Table>> columns() {
        Set<String> targets = tables.values().stream()
                .flatMap(this::targetsOf)
                .map(Table::name)
                .collect(Collectors.toSet());
        Map<Integer, List<Table>> columns = new TreeMap<>();
        for (Table table : tables.values()) {
            int depth = depthOf(table);
            boolean isLinked = depth > 0 || targets.contains(table.name());
            columns.computeIfAbsent(isLinked ? -depth : 1, key -> new ArrayList<>())
                    .add(table);
        }
        return columns.values();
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
