package dev.soba.app.window;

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
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;

/** Arranges commands into the menu bar, which also makes their shortcuts work. */
final class Menus {
    private final MainWindow window;
    private final EditorSession session;
    private final MenuBar bar = new MenuBar();

    Menus(MainWindow window, EditorSession session) {
        this.window = window;
        this.session = session;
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
                        List.of(
                                Command.of("New Project…", window::closeProject).on("Shortcut+N"),
                                Command.of("Open Project…", window::chooseProject)
                                        .on("Shortcut+O"),
                                Command.of("Open a Copy", () -> window.openCopy(session.folder()))),
                        List.of(
                                save,
                                Command.of("Show Project Folder", () -> Opener.showFolder(bar, session.folder())),
                                migrate),
                        List.of(load, export),
                        List.of(
                                Command.of("Close Project", window::closeProject)
                                        .on("Shortcut+W"),
                                Command.of("Quit", window::quit).on("Shortcut+Q"))));
    }

    Menu edit(List<List<Command>> sections) {
        List<Command> steps = List.of(
                step("Undo", History::nextUndo, session::undo).on("Shortcut+Z"),
                step("Redo", History::nextRedo, session::redo).on("Shortcut+Shift+Z"));
        return menu("Edit", Stream.concat(Stream.of(steps), sections.stream()).toList());
    }

    Command palette() {
        return new CommandPalette(bar, session).command();
    }

    Menu help(Command guide) {
        return menu(
                "Help",
                List.of(
                        List.of(
                                guide,
                                Command.of("Using the Canvas", () -> CanvasHelp.show(bar))
                                        .on("F1")),
                        List.of(Command.of("Error Log…", window::showErrorLog))));
    }

    private Command step(String verb, Function<History, Optional<Edit>> next, Runnable effect) {
        ObservableValue<Optional<Edit>> edit = session.stateProperty().map(state -> next.apply(state.history()));
        return Command.of(
                        edit.map(step ->
                                verb + step.map(found -> " " + found.label()).orElse("")),
                        effect)
                .when(edit.map(Optional::isPresent));
    }

    static Menu menu(String title, List<List<Command>> sections) {
        Menu menu = new Menu(title);
        for (List<Command> section : sections) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            section.forEach(command -> menu.getItems().add(command.menuItem()));
        }
        return menu;
    }
}
