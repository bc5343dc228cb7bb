package dev.soba.app.outside;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.ServiceKind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** A table as it is being declared or edited by hand. */
final class TableFormViewModel {
    static final List<String> OPERATIONS = List.of("list", "create", "update", "delete");

    private final OutsideBackend backend;
    private final OutsideTable original;
    private final StringProperty name;
    private final StringProperty primaryKey;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final Map<String, StringProperty> operations = new LinkedHashMap<>();

    /** Its {@code detail} is the table of a relation, or the values of a choice with commas between them */
    record Row(
            OutsideField original,
            StringProperty name,
            ObjectProperty<FieldKind> kind,
            StringProperty detail,
            BooleanProperty required,
            BooleanProperty readOnly) {
        static Row of(OutsideField field) {
            return new Row(
                    field,
                    new SimpleStringProperty(field.name()),
                    new SimpleObjectProperty<>(field.kind()),
                    new SimpleStringProperty(detailOf(field)),
                    new SimpleBooleanProperty(field.isRequired()),
                    new SimpleBooleanProperty(field.isReadOnly()));
        }

        private static String detailOf(OutsideField field) {
            return field.relationTarget().orElse(String.join(", ", field.enumValues()));
        }

        boolean isRelation() {
            return kind.get() == FieldKind.RELATION_ONE || kind.get() == FieldKind.RELATION_MANY;
        }

        OutsideField toField() {
            OutsideField field = original.with("name", name.get().strip())
                    .with("required", required.get())
                    .with("readOnly", readOnly.get());
            if (kind.get() != original.kind()) {
                field = field.with("type", kind.get().id()).with("nativeType", "");
            } else if (detail.get().equals(detailOf(original))) {
                return field;
            }
            List<String> values = Arrays.stream(detail.get().split(",", -1))
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .toList();
            return field.with("relationTarget", isRelation() ? detail.get().strip() : "")
                    .withEnumValues(kind.get() == FieldKind.ENUM ? values : List.of());
        }
    }

    TableFormViewModel(OutsideBackend backend, Optional<OutsideTable> table) {
        this.backend = backend;
        original = table.orElseGet(this::blank);
        name = new SimpleStringProperty(original.name());
        primaryKey = new SimpleStringProperty(original.primaryKey());
        original.fields().forEach(field -> rows.add(Row.of(field)));
        if (table.isEmpty()) {
            addRow();
        }
        Fields given = original.extras().fields("operations");
        operations.put("style", new SimpleStringProperty(given.text("style").orElse("plain")));
        operations.put("filter", new SimpleStringProperty(given.text("filter").orElse("none")));
        OPERATIONS.forEach(each ->
                operations.put(each, new SimpleStringProperty(given.text(each).orElse(""))));
    }

    private OutsideTable blank() {
        FieldKind kind = backend.kind() == ServiceKind.SUPABASE || backend.kind() == ServiceKind.DIRECTUS
                ? FieldKind.INTEGER
                : FieldKind.STRING;
        return new OutsideTable(
                "",
                backend.kind() == ServiceKind.PARSE ? "objectId" : "id",
                hasBuiltInKey() ? List.of() : List.of(OutsideField.of("id", kind)));
    }

    /** Whether the service names the key, which is then not among the fields. */
    boolean hasBuiltInKey() {
        return backend.kind() == ServiceKind.PARSE || backend.kind() == ServiceKind.FIREBASE;
    }

    boolean hasOperations() {
        return backend.kind() == ServiceKind.GRAPHQL;
    }

    String formerName() {
        return original.name();
    }

    StringProperty nameProperty() {
        return name;
    }

    StringProperty primaryKeyProperty() {
        return primaryKey;
    }

    ObservableList<Row> rows() {
        return rows;
    }

    /** One of {@link #OPERATIONS}, or {@code style} or {@code filter}. */
    StringProperty operation(String which) {
        return Objects.requireNonNull(operations.get(which));
    }

    void addRow() {
        rows.add(Row.of(OutsideField.of("", FieldKind.STRING)));
    }

    Optional<String> objection() {
        OutsideTable table = toTable();
        if (table.name().isEmpty()) {
            return Optional.of("Give the table the name that it has in the backend.");
        }
        if (!table.name().equals(formerName())
                && backend.schema().table(table.name()).isPresent()) {
            return Optional.of("There is a table “%s” already.".formatted(table.name()));
        }
        Set<String> names = new HashSet<>(hasBuiltInKey() ? Set.of(table.primaryKey()) : Set.of());
        for (OutsideField field : table.fields()) {
            if (!names.add(field.name())) {
                return Optional.of("There are two fields called “%s”.".formatted(field.name()));
            }
            if (hasOperations() && !field.name().matches("[A-Za-z_]\\w*")) {
                return Optional.of(
                        "“%s” is no GraphQL name. Use letters, digits and underscores.".formatted(field.name()));
            }
            if (field.kind().id().startsWith("relation")
                    && field.relationTarget().isEmpty()) {
                return Optional.of("Say which table “%s” points to.".formatted(field.name()));
            }
        }
        if (!table.primaryKey().isEmpty() && !names.contains(table.primaryKey())) {
            return Optional.of("The primary key “%s” must be one of the fields.".formatted(table.primaryKey()));
        }
        return hasOperations() && operation("list").get().isBlank()
                ? Optional.of("Write the query that lists the records.")
                : Optional.empty();
    }

    /** Rows without a name are left out. */
    OutsideTable toTable() {
        Fields extras = original.extras().with("declared", Json.of(true));
        if (hasOperations()) {
            for (Map.Entry<String, StringProperty> operation : operations.entrySet()) {
                String text = operation.getValue().get().strip();
                extras = extras.withAt(
                        List.of("operations", operation.getKey()), text.isEmpty() ? Json.MISSING : Json.of(text));
            }
        }
        return new OutsideTable(
                name.get().strip(),
                primaryKey.get().strip(),
                rows.stream()
                        .map(Row::toField)
                        .filter(field -> !field.name().isEmpty())
                        .toList(),
                extras);
    }
}
