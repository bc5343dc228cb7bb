package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.model.InvalidValueException;
import dev.soba.app.properties.model.NameListViewModel;
import dev.soba.app.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A list of names with a field to add one. A name takes effect on Enter or on leaving its field. */
public final class NameListEditor extends VBox {
    private final NameListViewModel list;
    private final List<NameField> fields = new ArrayList<>();
    private final VBox rows = styled(new VBox(), "list-editor");
    private final Label objection = Objections.label();

    private interface Change {
        void make() throws InvalidValueException;
    }

    public NameListEditor(NameListViewModel list) {
        this.list = list;
        CustomTextField adder = styled(new CustomTextField(), "adder");
        adder.setLeft(Widgets.icon(Feather.PLUS));
        adder.setPromptText("Add a name");
        onFinish(adder, () -> {
            if (!adder.getText().isBlank()) {
                list.add(adder.getText());
                adder.clear();
            }
        });
        onEscape(adder, adder::clear);
        getStyleClass().add("list-editor");
        getChildren().addAll(rows, adder, objection);
    }

    /** Fields stay in their places, so that the one being renamed keeps the focus. */
    public void refresh() {
        List<String> names = list.names();
        while (fields.size() > names.size()) {
            rows.getChildren().remove(fields.remove(fields.size() - 1));
        }
        for (int index = 0; index < names.size(); index++) {
            if (index == fields.size()) {
                fields.add(new NameField());
                rows.getChildren().add(fields.get(index));
            }
            fields.get(index).show(names.get(index));
        }
        Widgets.show(rows, !names.isEmpty());
    }

    private void onFinish(TextField field, Change change) {
        Runnable attempt = () -> {
            try {
                change.make();
                object(field, "");
            } catch (InvalidValueException refusal) {
                object(field, String.valueOf(refusal.getMessage()));
            }
        };
        field.setOnAction(event -> attempt.run());
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                attempt.run();
            }
        });
    }

    private void onEscape(TextField field, Runnable restore) {
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                restore.run();
                object(field, "");
                key.consume();
            }
        });
    }

    private void object(TextField field, String reason) {
        objection.setText(reason);
        field.pseudoClassStateChanged(Widgets.INVALID, !reason.isEmpty());
    }

    private final class NameField extends CustomTextField {
        private String name = "";

        NameField() {
            setRight(styled(
                    Widgets.iconButton(Feather.X, "Remove, with its wires", () -> list.remove(name)), "in-field"));
            onFinish(this, () -> {
                if (!getText().equals(name)) {
                    list.rename(name, getText());
                }
            });
            onEscape(this, () -> setText(name));
        }

        void show(String present) {
            if (!present.equals(name)) {
                name = present;
                setText(present);
            }
        }
    }
}
