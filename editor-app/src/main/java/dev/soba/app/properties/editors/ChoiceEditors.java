package dev.soba.app.properties.editors;

import atlantafx.base.controls.ToggleSwitch;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.json.Json;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Controls for a value that is one of a few. */
final class ChoiceEditors {
    private ChoiceEditors() {}

    static Region flag(PortViewModel target) {
        ToggleSwitch toggle = new ToggleSwitch();
        toggle.setAccessibleText(target.port().displayName());
        target.follow(() -> toggle.setSelected(target.value().asBoolean()));
        toggle.selectedProperty().subscribe((was, on) -> {
            if (on != target.value().asBoolean()) {
                target.set(Json.of(on));
            }
        });
        return toggle;
    }

    static Region oneOf(PortViewModel target) {
        List<Choice> choices = target.port().type().choices();
        return ChoiceIcons.canDraw(target.port()) ? segments(target, choices) : menu(target, choices);
    }

    private static Region segments(PortViewModel target, List<Choice> choices) {
        ObjectProperty<Choice> chosen = new SimpleObjectProperty<>();
        target.follow(() -> chosen.set(present(target)));
        chosen.subscribe((before, choice) -> {
            if (!choice.equals(present(target))) {
                target.set(Json.of(choice.value()));
            }
        });
        HBox row = Widgets.segments(ChoiceIcons.inOrder(target.port(), choices), chosen, choice -> {
            ToggleButton button = Widgets.hinted(new ToggleButton(), choice.label());
            button.setGraphic(ChoiceIcons.of(target, choice));
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            return button;
        });
        row.setMaxWidth(Double.MAX_VALUE);
        return row;
    }

    private static Region menu(PortViewModel target, List<Choice> choices) {
        Dropdown dropdown = new Dropdown();
        target.follow(() -> dropdown.showChoice(present(target).label(), null));
        dropdown.setOnAction(event -> {
            ContextMenu menu = new ContextMenu();
            for (Choice choice : choices) {
                menu.getItems()
                        .add(checkItem(
                                choice.label(),
                                choice.equals(present(target)),
                                () -> target.set(Json.of(choice.value()))));
            }
            menu.show(dropdown, Side.BOTTOM, 0, 4);
        });
        dropdown.setDisable(choices.isEmpty());
        return dropdown;
    }

    static CheckMenuItem checkItem(String text, boolean checked, Runnable effect) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(checked);
        item.setOnAction(event -> effect.run());
        return item;
    }

    /** A value that the port does not list shows as it is stored. */
    private static Choice present(PortViewModel target) {
        String value = target.value().asText("");
        return target.port().type().choices().stream()
                .filter(choice -> choice.value().equals(value))
                .findFirst()
                .orElseGet(() -> new Choice(value, value));
    }
}
