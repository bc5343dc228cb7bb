package dev.soba.app.records;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How the user arranged a table's columns. It may name fields that have gone, and lack new ones.
 *
 * @param widths of the columns that were resized
 */
record ColumnLayout(List<String> order, Set<String> hidden, Map<String, Integer> widths) {
    static final ColumnLayout NATURAL = new ColumnLayout(List.of(), Set.of(Managed.ACL), Map.of());

    /** A column that the order lacks follows the one that it naturally follows. */
    List<Column> arrange(Table table) {
        List<Column> arranged = new ArrayList<>(order.stream()
                .distinct()
                .flatMap(name -> table.column(name).stream())
                .toList());
        int next = 0;
        for (Column column : ColumnTraits.inNaturalOrder(table)) {
            if (!arranged.contains(column)) {
                arranged.add(next, column);
            }
            next = arranged.indexOf(column) + 1;
        }
        return arranged;
    }
}
