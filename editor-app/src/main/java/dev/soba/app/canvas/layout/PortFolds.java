package dev.soba.app.canvas.layout;

import dev.soba.app.canvas.layout.Face.End;
import dev.soba.core.catalogue.ValueKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which cards show their ports in groups. That is a matter of the view, and is not saved.
 *
 * @param openGroups by the id of each such node
 */
public record PortFolds(Map<String, Set<String>> openGroups) {
    public static final PortFolds NONE = new PortFolds(Map.of());

    /** Goes between a plain list of ports and closed groups. */
    public PortFolds toggled(String nodeId) {
        Map<String, Set<String>> next = new HashMap<>(openGroups);
        next.compute(nodeId, (id, open) -> open == null ? Set.of() : null);
        return new PortFolds(next);
    }

    public PortFolds toggled(String nodeId, String group) {
        Set<String> open = new HashSet<>(openGroups.getOrDefault(nodeId, Set.of()));
        if (!open.remove(group)) {
            open.add(group);
        }
        Map<String, Set<String>> next = new HashMap<>(openGroups);
        next.put(nodeId, open);
        return new PortFolds(next);
    }

    int countRows(String nodeId, Face face) {
        return isGrouped(nodeId, face)
                ? rowsOf(nodeId, face, face.ends(), end -> false).size()
                : face.ends().size();
    }

    List<Row> rowsOf(String nodeId, Face face, List<End> ends, Predicate<End> onRight) {
        Function<End, Row> rowOf = end ->
                new Row(Row.Role.PORT, List.of(end.socket()), end.name(), end.label(), end.kind(), onRight.test(end));
        if (!isGrouped(nodeId, face)) {
            return ends.stream().map(rowOf).toList();
        }
        List<Row> rows = new ArrayList<>();
        ends.stream()
                .collect(Collectors.groupingBy(End::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> {
                    if (openGroups.getOrDefault(nodeId, Set.of()).contains(group)) {
                        rows.add(new Row(Row.Role.OPEN_GROUP, List.of(), group, group, ValueKind.ANY, false));
                        members.stream().map(rowOf).forEach(rows::add);
                    } else {
                        rows.add(new Row(
                                Row.Role.CLOSED_GROUP,
                                members.stream().map(End::socket).toList(),
                                group,
                                group,
                                ValueKind.ANY,
                                false));
                    }
                });
        return rows;
    }

    private boolean isGrouped(String nodeId, Face face) {
        return face.canGroupPorts() && openGroups.containsKey(nodeId);
    }
}
