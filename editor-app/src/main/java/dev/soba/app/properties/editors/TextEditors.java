package dev.soba.app.properties.editors;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.properties.model.TextNotation;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Json;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import org.kordamp.ikonli.feather.Feather;

/** Fields for plain text. */
final class TextEditors {
    private TextEditors() {}

    /** A line, with a list of the port's suggestions if it has any. */
    static CustomTextField line(PortViewModel target) {
        CustomTextField field = Typing.bind(new CustomTextField(), target, new TextNotation(target));
        if (!target.port().type().choices().isEmpty()) {
            addListButton(
                    field,
                    () -> OptionList.showUnder(
                            field,
                            target.port().type().choices().stream()
                                    .map(choice -> Option.of(
                                            "", choice.value(), Feather.TAG, () -> target.set(Json.of(choice.value()))))
                                    .toList()));
        }
        return field;
    }

    static TextArea lines(PortViewModel target) {
        TextArea area = Typing.bind(new TextArea(), target, new TextNotation(target));
        area.setWrapText(true);
        area.setPrefRowCount(3);
        return area;
    }

    static void addListButton(CustomTextField field, Runnable showList) {
        Button button = Widgets.iconButton(Feather.CHEVRON_DOWN, "Choose from a list", showList);
        field.setRight(Widgets.styled(button, "in-field"));
    }
}
