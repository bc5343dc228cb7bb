package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** What each cell holds, including what is still on its way to the backend and what the backend refused. */
final class CellsViewModel {
    private final RecordSource source;
    private final PageViewModel page;
    private final HistoryViewModel history;
    private final CellNotation notation;
    private final ObservableMap<Place, Saving> saving = FXCollections.observableHashMap();
    private final ObservableMap<Place, Refused> refused = FXCollections.observableHashMap();

    /** Text that stays in its cell until it is mended or discarded. */
    record Refused(String text, String reason) {}

    /** The ticket tells two saves of the same value apart. */
    private record Saving(JsonNode value, Object ticket) {}

    CellsViewModel(RecordSource source, PageViewModel page, HistoryViewModel history, CellNotation notation) {
        this.source = source;
        this.page = page;
        this.history = history;
        this.notation = notation;
    }

    void onChange(Runnable action) {
        saving.subscribe(action);
        refused.subscribe(action);
    }

    JsonNode valueOf(Row row, Column column) {
        Saving newer = saving.get(new Place(row.id(), column.name()));
        return newer == null ? row.get(column.name()) : newer.value();
    }

    Optional<Refused> refusalAt(Place place) {
        return Optional.ofNullable(refused.get(place));
    }

    /** The text with which editing starts. */
    String textOf(Row row, Column column) {
        return refusalAt(new Place(row.id(), column.name()))
                .map(Refused::text)
                .orElseGet(() -> notation.typed(column, valueOf(row, column)));
    }

    void discard(Place place) {
        if (refused.remove(place) != null) {
            history.report("");
        }
    }

    /** Returns whether the text is a value for the column. If not, it stays in the cell with the reason. */
    boolean type(String id, Column column, String text) {
        try {
            set(id, column, notation.readTyped(column, text), text);
            return true;
        } catch (RefusedException refusal) {
            refused.put(new Place(id, column.name()), new Refused(text, String.valueOf(refusal.getMessage())));
            return false;
        }
    }

    void set(String id, Column column, JsonNode value) {
        set(id, column, value, notation.typed(column, value));
    }

    private void set(String id, Column column, JsonNode value, String text) {
        Place place = new Place(id, column.name());
        Saving mine = new Saving(value, new Object());
        refused.remove(place);
        saving.put(place, mine);
        Write write = Write.update(
                source.name(), id, JsonNodeFactory.instance.objectNode().set(column.name(), value));
        history.apply(
                "edit of “%s”".formatted(column.name()),
                () -> List.of(write),
                saved -> page.refreshThen(() -> saving.remove(place, mine)),
                reason -> {
                    if (saving.remove(place, mine)) {
                        refused.put(place, new Refused(text, reason));
                    }
                    history.refuse("Not saved. " + reason);
                });
    }
}
