package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.model.NumberNotation;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Widgets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;

/** A number, with a menu of its units. */
final class NumberEditor extends CustomTextField {
    private final NumberNotation number;

    NumberEditor(PortViewModel target, Node scrubHandle) {
        number = new NumberNotation(target, false);
        Typing.bind(this, target, number);
        NumberGestures.stepWithArrows(this, number);
        NumberGestures.scrubOn(scrubHandle, number);
        if (number.units().size() == 1) {
            setRight(Widgets.label(number.unit(), "unit"));
        } else if (!number.units().isEmpty()) {
            Button unit = styled(new Button(), "unit", "quiet");
            unit.setFocusTraversable(false);
            unit.setOnAction(event -> unitMenu().show(unit, Side.BOTTOM, 0, 4));
            target.follow(() -> unit.setText(
                    number.canBeFixed() && number.isFixed()
                            ? "% fixed"
                            : number.unit().isEmpty() ? "ratio" : number.unit()));
            setRight(Widgets.hinted(unit, "Change the unit"));
        }
    }

    private ContextMenu unitMenu() {
        ContextMenu menu = new ContextMenu();
        for (String unit : number.units()) {
            menu.getItems()
                    .add(ChoiceEditors.checkItem(
                            unit.isEmpty() ? "No unit" : unit, unit.equals(number.unit()), () -> number.setUnit(unit)));
        }
        if (number.canBeFixed()) {
            menu.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            ChoiceEditors.checkItem(
                                    "Fixed: neither grow nor shrink",
                                    number.isFixed(),
                                    () -> number.setFixed(!number.isFixed())));
        }
        return menu;
    }
}
