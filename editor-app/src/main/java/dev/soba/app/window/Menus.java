package dev.soba.app.window;

import dev.soba.app.canvas.CanvasCommands;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Opener;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.History;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/** Arranges commands into the menu bar, which also makes their shortcuts work. */
final class Menus {
    private final MainWindow window;
    private final EditorSession session;
    private final CanvasCommands canvas;
    private final MenuBar bar = new MenuBar();

    Menus(MainWindow window, EditorSession session, CanvasCommands canvas) {
        this.window = window;
        this.session = session;
        this.canvas = canvas;
    }

    MenuBar bar(Menu... menus) {
        bar.getMenus().setAll(menus);
        bar.setUseSystemMenuBar(true);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return bar;
    }

    Menu file(Command save, Command migrate, Command load, Command export) {
        return menu(
                "File",
                List.of(
                        items(
                                Command.of("New Project…", window::closeProject).on("Shortcut+N"),
                                Command.of("Open Project…", window::chooseProject)
                                        .on("Shortcut+O"),
                                Command.of("Open a Copy", () -> window.openCopy(session.folder()))),
                        items(
                                save,
                                Command.of("Show Project Folder", () -> Opener.showFolder(bar, session.folder())),
                                migrate),
                        items(load, export),
                        items(
                                Command.of("Close Project", window::closeProject)
                                        .on("Shortcut+W"),
                                Command.of("Quit", window::quit).on("Shortcut+Q"))));
    }

    Menu edit() {
        return menu(
                "Edit",
                List.of(
                        items(
                                step("Undo", History::nextUndo, session::undo).on("Shortcut+Z"),
                                step("Redo", History::nextRedo, session::redo).on("Shortcut+Shift+Z")),
                        canvas.editItems()));
    }

    Menu view(List<Command> panels, Command... others) {
        return menu("View", List.of(canvas.viewItems(), items(panels.toArray(Command[]::new)), items(others)));
    }

    Menu help() {
        return menu(
                "Help",
                List.of(items(Command.of("Using the Canvas", () -> CanvasHelp.show(bar))
                        .on("F1"))));
    }

    private Command step(String verb, Function<History, Optional<Edit>> next, Runnable effect) {
        ObservableValue<Optional<Edit>> edit = session.stateProperty().map(state -> next.apply(state.history()));
        return Command.of(
                        edit.map(step ->
                                verb + step.map(found -> " " + found.label()).orElse("")),
                        effect)
                .when(edit.map(Optional::isPresent));
    }

    private static List<MenuItem> items(Command... commands) {
        return Stream.of(commands).map(Command::menuItem).toList();
    }

    private static Menu menu(String title, List<List<MenuItem>> sections) {
        Menu menu = new Menu(title);
        for (List<MenuItem> section : sections) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(section);
        }
        return menu;
    }
}
