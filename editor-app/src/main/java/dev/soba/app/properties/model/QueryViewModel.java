package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.rules.FilterViewModel;
import dev.soba.app.rules.SortViewModel;
import dev.soba.app.rules.StoredRules;
import dev.soba.app.rules.Vocabulary;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.RemovePorts;
import dev.soba.core.edit.RenamePorts;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Joins the filter or sort port of a record node to its builder. */
public final class QueryViewModel {
    private final PortViewModel port;
    private final ObjectProperty<StoredRules> stored = new SimpleObjectProperty<>(StoredRules.NONE);

    public QueryViewModel(PortViewModel port) {
        this.port = port;
        port.follow(() -> {
            StoredRules present = new StoredRules(
                    port.value(),
                    Vocabulary.ofTable(
                            SchemaCache.of(port.project()),
                            port.valueOfSibling("collectionName").asText("")));
            if (!present.equals(stored.get())) {
                stored.set(present);
            }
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
