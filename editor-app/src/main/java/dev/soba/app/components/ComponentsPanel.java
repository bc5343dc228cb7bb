package dev.soba.app.components;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.ComponentPaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The project's components in their folders and sheets. Choosing one opens it. */
public final class ComponentsPanel extends VBox {
    private final EditorSession session;
    private final ComponentsViewModel model;
    private final ComponentMenus menus;
    private final TextField query = Widgets.searchField("Find a component");
    private final TreeView<Entry> tree = styled(new TreeView<>(new TreeItem<>()), "plain-list", "components-tree");
    private final Node nothing = Widgets.emptyState(Feather.BOX, "No components", "Press + to make one.");
    private final ContextMenu menu = new ContextMenu();
    private final Map<String, TreeItem<Entry>> items = new HashMap<>();
    private final Set<String> collapsed = new HashSet<>();
    private List<Entry> shown = List.of();
    private String highlighted = "";
    private boolean following;

    private boolean mayBeDrag;

    public ComponentsPanel(EditorSession session, Consumer<String> findUses, BiConsumer<String, Target> duplicateAs) {
        this.session = session;
        model = new ComponentsViewModel(session);
        menus = new ComponentMenus(model, this, findUses, duplicateAs);
        tree.setShowRoot(false);
        tree.setCellFactory(view -> {
            EntryCell cell = new EntryCell(model);
            cell.setOnContextMenuRequested(event -> showMenu(cell.getItem(), event));
            return cell;
        });
        openOnChoice();
        tree.addEventFilter(KeyEvent.KEY_PRESSED, this::handleKey);
        nothing.setMouseTransparent(true);
        StackPane body = new StackPane(tree, nothing);
        setVgrow(body, Priority.ALWAYS);
        styled(this, "panel").getStylesheets().add(Theme.stylesheet(ComponentsPanel.class, "components.css"));
        getChildren()
                .addAll(Widgets.panelHeader("Components", addButton()), styled(new StackPane(query), "find"), body);
        query.textProperty().subscribe((before, after) -> refresh());
        session.stateProperty().subscribe(state -> refresh());
    }

    private Node addButton() {
        Button add = Widgets.iconButton(Feather.PLUS, "New component, page, workflow or folder", () -> {});
        add.setId("new-component");
        add.setDisable(session.isReadOnly());
        add.setOnAction(event -> {
            menu.getItems().setAll(menus.creating(""));
            menu.show(add, Side.BOTTOM, 0, 4);
        });
        return add;
    }

    private void showMenu(@Nullable Entry entry, ContextMenuEvent event) {
        if (!session.isReadOnly()) {
            menu.getItems().setAll(entry == null ? menus.creating("") : menus.of(entry));
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        }
    }

    /** A press may begin a drag onto the canvas, which must then still show the component that was open. */
    private void openOnChoice() {
        ObservableValue<TreeItem<Entry>> chosen = tree.getSelectionModel().selectedItemProperty();
        chosen.subscribe(item -> {
            if (!mayBeDrag) {
                open(item);
            }
        });
        tree.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> mayBeDrag = event.isPrimaryButtonDown());
        tree.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (mayBeDrag) {
                mayBeDrag = false;
                open(chosen.getValue());
            }
        });
        tree.addEventFilter(MouseEvent.DRAG_DETECTED, event -> {
            mayBeDrag = false;
            highlight(session.selection().component());
        });
    }

    private void open(@Nullable TreeItem<Entry> item) {
        if (!following
                && item != null
                && item.getValue() != null
                && item.getValue().kind().isComponent()) {
            session.open(item.getValue().path());
        }
    }

    private void handleKey(KeyEvent event) {
        TreeItem<Entry> item = tree.getSelectionModel().getSelectedItem();
        if (item == null || session.isReadOnly()) {
            return;
        }
        switch (event.getCode()) {
            case F2 -> menus.rename(item.getValue()).run();
            case DELETE, BACK_SPACE -> menus.delete(item.getValue()).run();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void refresh() {
        List<Entry> entries = model.tree(query.getText());
        String open = session.selection().component();
        nothing.setVisible(entries.isEmpty());
        following = true;
        if (!entries.equals(shown)) {
            shown = entries;
            items.clear();
            tree.getSelectionModel().clearSelection();
            tree.getRoot()
                    .getChildren()
                    .setAll(entries.stream().map(this::itemOf).toList());
            highlight(open);
        } else if (!open.equals(highlighted)) {
            highlight(open);
        }
        following = false;
    }

    private void highlight(String path) {
        highlighted = path;
        TreeItem<Entry> item = items.get(path);
        if (item != null && !item.equals(tree.getSelectionModel().getSelectedItem())) {
            for (String folder = ComponentPaths.parent(path);
                    items.containsKey(folder);
                    folder = ComponentPaths.parent(folder)) {
                items.get(folder).setExpanded(true);
            }
            tree.getSelectionModel().select(item);
            Widgets.scrollIntoView(tree, tree.getRow(item));
        }
    }

    private TreeItem<Entry> itemOf(Entry entry) {
        TreeItem<Entry> item = new TreeItem<>(entry);
        item.getChildren().setAll(entry.children().stream().map(this::itemOf).toList());
        item.setExpanded(!collapsed.contains(entry.path()) || !query.getText().isBlank());
        item.expandedProperty().subscribe((before, expanded) -> {
            if (expanded) {
                collapsed.remove(entry.path());
            } else {
                collapsed.add(entry.path());
            }
        });
        items.put(entry.path(), item);
        return item;
    }
}
