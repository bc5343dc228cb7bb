package dev.soba.app.components;

import dev.soba.app.components.Entry.Kind;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.NodeIcons;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.ExtensionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus of the components panel, and the questions that they ask. */
record ComponentMenus(
        ComponentsViewModel model, Node anchor, Consumer<String> findUses, BiConsumer<String, Target> duplicateAs) {
    List<MenuItem> creating(String folder) {
        List<MenuItem> items = new ArrayList<>(
                Entry.isOnServer(folder)
                        ? List.of(workflows(folder), create("Logic Component", Kind.SERVER_LOGIC, folder))
                        : List.of(
                                create("Visual Component", Kind.VISUAL, folder),
                                create("Page", Kind.PAGE, folder),
                                create("Logic Component", Kind.LOGIC, folder),
                                workflows(folder)));
        items.addAll(List.of(new SeparatorMenuItem(), create("Folder", Kind.FOLDER, folder)));
        if (folder.isEmpty()) {
            items.add(create("Sheet", Kind.SHEET, folder));
        }
        return items;
    }

    List<MenuItem> of(Entry entry) {
        Menu create = new Menu("New");
        create.getItems().setAll(creating(entry.folder()));
        List<MenuItem> items = new ArrayList<>(
                List.of(create, new SeparatorMenuItem(), rename(entry).menuItem()));
        if (entry.kind().isComponent()) {
            items.add(Command.of("Duplicate", () -> model.duplicate(entry)).menuItem());
            if (!Entry.isOnServer(entry.path())) {
                items.add(targets(entry));
            }
            items.add(Command.of("Where Is This Used?", () -> findUses.accept(entry.path()))
                    .menuItem());
            items.add(Command.of("Set as Root", () -> model.setAsRoot(entry))
                    .when(entry.kind().isVisual() && !entry.isRoot())
                    .menuItem());
        }
        if (entry.kind().isComponent() && model.isExtension() && !Entry.isOnServer(entry.path())) {
            items.add(contexts(entry));
        }
        items.addAll(List.of(new SeparatorMenuItem(), delete(entry).menuItem()));
        return items;
    }

    Command rename(Entry entry) {
        return Command.of(
                        "Rename…",
                        () -> Sheet.askName(
                                anchor,
                                "Rename “%s”".formatted(entry.title()),
                                entry.name(),
                                "Rename",
                                name -> model.objectionToRenaming(entry, name),
                                name -> model.rename(entry, name)))
                .when(entry.isRenamable());
    }

    Command delete(Entry entry) {
        return Command.of(
                "Delete…",
                () -> Sheet.confirm(
                        anchor,
                        "Delete “%s”?".formatted(entry.title()),
                        model.consequencesOfDeleting(entry),
                        "Delete",
                        () -> model.delete(entry)));
    }

    private Menu targets(Entry entry) {
        Menu menu = new Menu("Duplicate as Target");
        for (Target target : Target.values()) {
            MenuItem item = Command.of(target.label() + "…", () -> duplicateAs.accept(entry.path(), target))
                    .menuItem();
            item.setGraphic(Widgets.icon(TargetLooks.of(target).icon()));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu contexts(Entry entry) {
        Menu menu = new Menu("Runs As");
        for (ExtensionContext context : ExtensionContext.values()) {
            boolean isPlain = context == ExtensionContext.POPUP && !entry.isRoot();
            CheckMenuItem item = new CheckMenuItem(isPlain ? "Part of Other Components" : context.label());
            item.setSelected(context == entry.context());
            item.setOnAction(event -> model.setContext(entry, context));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu workflows(String folder) {
        Menu menu = new Menu("Server Workflow", EntryCell.iconOf(Kind.WORKFLOW));
        for (WorkflowStarter starter : WorkflowStarter.values()) {
            MenuItem item = Command.of(
                            starter.title() + "…",
                            () -> Sheet.askName(
                                    anchor,
                                    "New server workflow",
                                    "",
                                    "Create",
                                    name -> model.objectionTo(Kind.WORKFLOW, starter.folderFor(folder), name),
                                    name -> model.create(starter, folder, name)))
                    .menuItem();
            item.setGraphic(NodeIcons.view(model.typeOf(starter)));
            menu.getItems().add(item);
        }
        return menu;
    }

    private MenuItem create(String what, Kind kind, String folder) {
        MenuItem item = Command.of(
                        what + "…",
                        () -> Sheet.askName(
                                anchor,
                                "New " + what.toLowerCase(Locale.ROOT),
                                "",
                                "Create",
                                name -> model.objectionTo(kind, folder, name),
                                name -> model.create(kind, folder, name)))
                .menuItem();
        item.setGraphic(EntryCell.iconOf(kind));
        return item;
    }
}
