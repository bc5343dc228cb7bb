package dev.soba.app.window;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.QuickPick;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;

/** Finds anything that the menus can do now, and any component, by typing. */
record CommandPalette(MenuBar menus, EditorSession session) {
    private static final String NAME = "Command Palette…";

    Command command() {
        return Command.of(NAME, this::show).on("Shortcut+Shift+P");
    }

    private void show() {
        Stream<QuickPick.Item> actions = menus.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream()
                        .filter(item -> !(item instanceof SeparatorMenuItem) && !item.isDisable())
                        .filter(item -> !NAME.equals(item.getText()))
                        .map(item -> itemFor(item, menu.getText())));
        Stream<QuickPick.Item> components = session.project().components().stream()
                .filter(component -> !component.isFolderMarker())
                .map(this::itemFor);
        QuickPick.show(
                Objects.requireNonNullElse(menus.getScene().getFocusOwner(), menus),
                "Type an action or a component",
                Stream.concat(components, actions).toList());
    }

    private static QuickPick.Item itemFor(MenuItem item, String menu) {
        String keys = item.getAccelerator() == null ? "" : item.getAccelerator().getDisplayText();
        return new QuickPick.Item(item.getText(), keys, menu, () -> Widgets.icon(Feather.CHEVRON_RIGHT), item::fire);
    }

    private QuickPick.Item itemFor(Component component) {
        return new QuickPick.Item(
                component.shortName(),
                ComponentPaths.parent(component.name())
                        .replaceFirst("^/#__(cloud|local)__", "Workflows")
                        .replaceFirst("^/#?", ""),
                "Components",
                () -> Widgets.icon(component.isServerSide() ? Feather.ZAP : Feather.BOX, "tone-component"),
                () -> session.open(component.name()));
    }
}
