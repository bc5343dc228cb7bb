package dev.soba.app.preview;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.nodes.navigation.Route;
import java.util.function.Consumer;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** The app's address, with Back, Forward and a list of its pages. It shows only for an app that has pages. */
final class RouteBar extends HBox {
    private final CustomTextField field = new CustomTextField();
    private final Consumer<Consumer<PageLink>> withPage;

    RouteBar(PreviewViewModel model, Consumer<Consumer<PageLink>> withPage) {
        this.withPage = withPage;
        field.setId("route");
        field.setAccessibleText("Address within the app");
        field.setOnAction(
                event -> withPage.accept(page -> page.navigate(field.getText().strip())));
        field.setRight(Widgets.iconButton(Feather.CHEVRON_DOWN, "Go to a page", () -> {
            ContextMenu menu = new ContextMenu();
            model.routesProperty()
                    .getValue()
                    .forEach(route -> menu.getItems()
                            .add(Command.of(route.title(), () -> open(route)).menuItem()));
            menu.show(field, Side.BOTTOM, 0, 4);
        }));
        setHgrow(field, Priority.ALWAYS);
        getStyleClass().add("route-bar");
        getChildren()
                .addAll(
                        Widgets.iconButton(Feather.ARROW_LEFT, "Back", () -> withPage.accept(page -> page.go(-1))),
                        Widgets.iconButton(Feather.ARROW_RIGHT, "Forward", () -> withPage.accept(page -> page.go(1))),
                        field);
        model.routeProperty().subscribe(field::setText);
        model.routesProperty().subscribe(routes -> Widgets.show(this, !routes.isEmpty()));
    }

    /** A path with parameters is put in the field, with the first one selected for typing over. */
    private void open(Route route) {
        String path = route.path();
        int parameter = path.indexOf('{');
        if (parameter < 0) {
            withPage.accept(page -> page.navigate(path));
        } else {
            field.setText(path);
            field.requestFocus();
            field.selectRange(parameter, path.indexOf('}', parameter) + 1);
        }
    }
}
