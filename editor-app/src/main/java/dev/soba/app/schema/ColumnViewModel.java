package dev.soba.app.schema;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.transfer.CellText;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** A field while it is being filled in. */
final class ColumnViewModel {
    final StringProperty name;
    final ObjectProperty<ColumnType> type;
    final ObjectProperty<String> target;
    final BooleanProperty required;
    final BooleanProperty unique;
    final StringProperty defaultText;

    ColumnViewModel(Column start) {
        name = new SimpleStringProperty(start.name());
        type = new SimpleObjectProperty<>(start.type());
        target = new SimpleObjectProperty<>(start.target());
        required = new SimpleBooleanProperty(start.required());
        unique = new SimpleBooleanProperty(start.unique());
        defaultText = new SimpleStringProperty(CellText.write(start, start.defaultValue()));
        type.subscribe((before, now) -> {
            // Looking at another type and going back must not cost the field its settings.
            boolean isBack = now == start.type();
            defaultText.set(isBack ? CellText.write(start, start.defaultValue()) : "");
            required.set((required.get() || (isBack && start.required())) && now != ColumnType.RELATION);
            unique.set((unique.get() || (isBack && start.unique())) && now.isScalar());
        });
    }

    static ColumnViewModel blank() {
        return new ColumnViewModel(Column.of("", ColumnType.STRING));
    }

    String typedName() {
        return name.get().strip();
    }

    boolean isUntouched() {
        return typedName().isEmpty()
                && type.get() == ColumnType.STRING
                && defaultText.get().isEmpty();
    }

    /** The type and target alone. Empty while a target is needed and not chosen. */
    Optional<Column> shape() {
        return type.get().hasTarget() && target.get().isEmpty()
                ? Optional.empty()
                : Optional.of(Column.of(typedName(), type.get(), target.get()));
    }

    /** Refuses, with the reason, what makes no field. */
    Column toColumn() {
        if (typedName().isEmpty()) {
            throw Reason.INVALID_FIELD.because("Give the field a name.");
        }
        Column column =
                new Column(typedName(), type.get(), target.get(), required.get(), unique.get(), NullNode.getInstance());
        try {
            return column.withDefault(CellText.read(column, defaultText.get()));
        } catch (RefusedException refusal) {
            throw refusal.at("The default of “" + column.name() + "”");
        }
    }
}
