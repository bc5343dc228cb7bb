package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** A record that is being filled in: the text of each field, and what is wrong with it. */
final class RecordFormViewModel {
    static final Column PASSWORD = Column.of("password", ColumnType.STRING);

    private final BrowserViewModel browser;
    private final Map<Column, StringProperty> texts = new LinkedHashMap<>();
    private final ObservableMap<String, String> objections = FXCollections.observableHashMap();
    private final StringProperty refusal = new SimpleStringProperty("");
    private final BooleanProperty saving = new SimpleBooleanProperty();
    private final Optional<Row> original;

    /** Starts from the defaults, or from a record to duplicate, less what must be unique. */
    RecordFormViewModel(BrowserViewModel browser, Optional<Row> original) {
        this.browser = browser;
        this.original = original;
        Table table = browser.page().shown().table();
        for (Column column : browser.columns().all()) {
            if (!Managed.includes(column.name())) {
                JsonNode start = original.filter(row -> !column.unique())
                        .map(row -> browser.cells().valueOf(row, column))
                        .orElse(column.defaultValue());
                boolean mustBeFalse = start.isNull() && column.required() && column.type() == ColumnType.BOOLEAN;
                add(column, browser.notation().typed(column, mustBeFalse ? BooleanNode.FALSE : start));
            }
        }
        if (table.name().equals(SystemTables.USER)) {
            add(PASSWORD, "");
        }
    }

    private void add(Column column, String start) {
        StringProperty text = new SimpleStringProperty(start);
        text.subscribe((before, now) -> objections.remove(column.name()));
        texts.put(column, text);
    }

    List<Column> columns() {
        return List.copyOf(texts.keySet());
    }

    StringProperty textOf(Column column) {
        return Objects.requireNonNull(texts.get(column));
    }

    /** The field's value, which is empty while its text is none. */
    JsonNode valueOf(Column column) {
        return browser.notation().tryTyped(column, textOf(column).get());
    }

    void set(Column column, JsonNode value) {
        textOf(column).set(browser.notation().typed(column, value));
    }

    ObservableValue<String> objectionTo(Column column) {
        return Bindings.stringValueAt(objections, column.name()).orElse("");
    }

    /** Why the record as a whole was not saved. */
    ObservableValue<String> refusalProperty() {
        return refusal;
    }

    ObservableValue<Boolean> savingProperty() {
        return saving;
    }

    void save(Runnable onSaved) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        texts.forEach((column, text) -> read(column, text.get(), values));
        // A copy must not be open to more people than its original. A user's ACL is about that user.
        original.map(row -> row.get(Managed.ACL))
                .filter(acl -> !acl.isNull() && !texts.containsKey(PASSWORD))
                .ifPresent(acl -> values.set(Managed.ACL, acl));
        refusal.set(objections.isEmpty() ? "" : "Check " + String.join(", ", objected()) + ".");
        if (objections.isEmpty() && !saving.get()) {
            saving.set(true);
            browser.create(values, onSaved, reason -> {
                saving.set(false);
                refusal.set(reason);
            });
        }
    }

    private List<String> objected() {
        return texts.keySet().stream()
                .map(Column::name)
                .filter(objections::containsKey)
                .map("“%s”"::formatted)
                .toList();
    }

    private void read(Column column, String text, ObjectNode values) {
        try {
            JsonNode value = browser.notation().readTyped(column, text);
            if (value.isNull() && column.required()) {
                objections.put(column.name(), "This field is required.");
            } else if (!value.isNull() || !column.defaultValue().isNull()) {
                values.set(column.name(), value);
            }
        } catch (RefusedException unreadable) {
            objections.put(column.name(), String.valueOf(unreadable.getMessage()));
        }
    }
}
