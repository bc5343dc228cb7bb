package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.rules.FieldType;
import dev.soba.app.rules.FilterViewModel;
import dev.soba.app.rules.SortViewModel;
import dev.soba.app.rules.StoredRules;
import dev.soba.app.rules.Vocabulary;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.RemovePorts;
import dev.soba.core.edit.RenamePorts;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Graph;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Joins a port that holds a filter, a condition or a sort to its builder. */
public final class QueryViewModel {
    private final PortViewModel port;
    private final ObjectProperty<StoredRules> stored = new SimpleObjectProperty<>(StoredRules.NONE);

    public QueryViewModel(PortViewModel port) {
        this(
                port,
                () -> Vocabulary.ofTable(
                        OutsideBackends.schemaFor(
                                port.project(),
                                port.valueOfSibling(OutsideBackends.CHOICE).asText("")),
                        port.valueOfSibling("collectionName").asText("")));
    }

    private QueryViewModel(PortViewModel port, Supplier<Vocabulary> vocabulary) {
        this.port = port;
        port.follow(() -> {
            StoredRules present = new StoredRules(port.value(), vocabulary.get());
            if (!present.equals(stored.get())) {
                stored.set(present);
            }
        });
    }

    /** For the rules of an IF node, which speak of whatever is wired to its Data. */
    public static QueryViewModel ofCondition(PortViewModel port) {
        return new QueryViewModel(port, () -> {
            Subject subject = port.subject();
            Graph graph = subject.component().graph();
            Map<String, FieldType> fields = graph.connectionsOf(subject.nodeId()).stream()
                    .filter(wire -> wire.toId().equals(subject.nodeId())
                            && wire.toPort().equals("data")
                            && Set.of("record", "previous").contains(wire.fromPort()))
                    .flatMap(wire ->
                            graph
                                    .node(wire.fromId())
                                    .flatMap(source -> source.parameters().text("collection"))
                                    .stream())
                    .findFirst()
                    .map(table -> Vocabulary.ofTable(SchemaCache.of(port.project()), table)
                            .fields())
                    .orElse(Map.of("value", FieldType.ANY));
            return new Vocabulary(fields, List.of());
        });
    }

    public FilterViewModel filter() {
        return new FilterViewModel(stored, this::storeFilter, true);
    }

    public SortViewModel sort() {
        return new SortViewModel(stored, port::set);
    }

    /** An input that is renamed takes its wires along, and one that is removed takes them away. */
    private void storeFilter(JsonNode filter) {
        EditorSession session = port.values().session();
        List<String> gone = inputsOnlyIn(port.value(), filter);
        List<String> added = inputsOnlyIn(filter, port.value());
        Edit edit = port.values().write(port.port(), filter);
        if (gone.size() == 1 && added.size() == 1) {
            edit = new RenamePorts(session.catalogue(), edit, gone.get(0), added.get(0));
        } else {
            for (String input : gone) {
                edit = new RemovePorts(session.catalogue(), edit, input);
            }
        }
        session.apply(edit);
    }

    private static List<String> inputsOnlyIn(JsonNode filter, JsonNode other) {
        List<String> others = other.findValuesAsText("input");
        return filter.findValuesAsText("input").stream()
                .distinct()
                .filter(name -> !others.contains(name))
                .toList();
    }
}
