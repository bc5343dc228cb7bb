package dev.soba.app.ui;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** Something that the user can do, from which its menu items and buttons are made. */
public record Command(
        ObservableValue<String> label,
        @Nullable KeyCombination shortcut,
        ObservableValue<Boolean> enabled,
        Runnable effect) {

    public static Command of(String label, Runnable effect) {
        return of(new SimpleStringProperty(label), effect);
    }

    public static Command of(ObservableValue<String> label, Runnable effect) {
        return new Command(label, null, new SimpleBooleanProperty(true), effect);
    }

    /** Flips a switch. The label says what doing so would bring about. */
    public static Command toggling(BooleanProperty flag, String whileOn, String whileOff) {
        return of(flag.map(on -> on ? whileOn : whileOff), () -> flag.set(!flag.get()));
    }

    /** Adds a shortcut such as "Shortcut+Z". */
    public Command on(String keys) {
        return new Command(label, KeyCombination.valueOf(keys), enabled, effect);
    }

    public Command when(ObservableValue<Boolean> condition) {
        return new Command(label, shortcut, condition, effect);
    }

    public Command when(boolean condition) {
        return when(new SimpleBooleanProperty(condition));
    }

    public void run() {
        if (enabled.getValue()) {
            effect.run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem();
        item.setMnemonicParsing(false);
        item.textProperty().bind(label);
        item.setAccelerator(shortcut);
        item.disableProperty().bind(enabled.map(on -> !on));
        item.setOnAction(event -> run());
        return item;
    }

    /** The label with the shortcut, for a tooltip. */
    public String hint() {
        return label.getValue() + (shortcut == null ? "" : "  (" + shortcut.getDisplayText() + ")");
    }

    public Button iconButton(Ikon icon) {
        Button button = Widgets.iconButton(icon, hint(), this::run);
        button.disableProperty().bind(enabled.map(on -> !on));
        label.subscribe((before, after) -> Widgets.hinted(button, hint()));
        button.setFocusTraversable(false);
        return button;
    }
}
