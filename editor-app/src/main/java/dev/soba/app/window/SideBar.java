package dev.soba.app.window;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The icon rail and the panel that it switches. Pressing the lit icon folds the panel away. */
final class SideBar extends HBox {
    private final BooleanProperty light;
    private final VBox tabs = styled(new VBox(), "rail-tabs");
    private final ObjectProperty<Node> shown = new SimpleObjectProperty<>();
    private final List<Command> commands = new ArrayList<>();

    /** An icon of the rail. */
    record Tab(StackPane view) {
        void showCount(ObservableValue<Integer> count) {
            Label badge = Widgets.label("", "rail-badge");
            badge.textProperty().bind(count.map(number -> number > 99 ? "99+" : number.toString()));
            badge.visibleProperty().bind(count.map(number -> number > 0));
            badge.setMouseTransparent(true);
            view.getChildren().add(badge);
        }
    }

    SideBar(BooleanProperty light) {
        this.light = light;
        BorderPane dock = styled(new BorderPane(), "side-dock");
        shown.subscribe(panel -> {
            dock.setCenter(panel);
            Widgets.show(dock, panel != null);
        });
        Button shade = toggleTheme().iconButton(Feather.SUN);
        light.subscribe(isLight -> shade.setGraphic(Widgets.icon(isLight ? Feather.MOON : Feather.SUN)));
        getChildren().addAll(styled(new VBox(tabs, new Spacer(Orientation.VERTICAL), shade), "rail"), dock);
    }

    Tab add(String name, Ikon icon, Node panel) {
        ToggleButton button = styled(new ToggleButton(null, Widgets.icon(icon)), "quiet", "icon-only");
        button.setId("rail-" + name.toLowerCase(Locale.ROOT));
        button.setFocusTraversable(false);
        button.setOnAction(event -> shown.set(button.isSelected() ? panel : null));
        shown.subscribe(now -> button.setSelected(panel.equals(now)));
        Command command = Command.of(name, () -> show(panel)).on("Shortcut+Shift+" + (commands.size() + 1));
        commands.add(command);
        if (commands.size() == 1) {
            show(panel);
        }
        Tab tab = new Tab(styled(new StackPane(Widgets.hinted(button, command.hint())), "rail-tab"));
        tabs.getChildren().add(tab.view());
        return tab;
    }

    void show(Node panel) {
        shown.set(panel);
    }

    List<Command> commands() {
        return List.copyOf(commands);
    }

    Command toggleTheme() {
        return Command.toggling(light, "Dark Theme", "Light Theme");
    }
}
