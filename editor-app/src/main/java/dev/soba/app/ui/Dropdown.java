package dev.soba.app.ui;

import atlantafx.base.controls.Spacer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A button that shows a chosen thing and opens the picker for another. */
public class Dropdown extends Button {
    private final Label choice = new Label();

    public Dropdown() {
        getStyleClass().add("dropdown");
        setGraphic(Widgets.styled(new HBox(choice, new Spacer(), Widgets.icon(Feather.CHEVRON_DOWN)), "line"));
    }

    public final void showChoice(String name, @Nullable Node picture) {
        choice.setText(name.isEmpty() ? "Choose…" : name);
        choice.setGraphic(picture);
        setAccessibleText(choice.getText());
        Widgets.toggleClass(choice, "unset", name.isEmpty());
    }
}
