package dev.soba.app.components;

import dev.soba.app.components.Entry.Kind;
import dev.soba.app.ui.ComponentDrag;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.ExtensionContext;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A line of the tree. It can be dragged into a folder, or onto the canvas. */
final class EntryCell extends TreeCell<Entry> {
    private static final PseudoClass DROP_TARGET = PseudoClass.getPseudoClass("drop-target");

    private final ComponentsViewModel model;

    EntryCell(ComponentsViewModel model) {
        this.model = model;
        setPrefWidth(0); // Fits the cell to the tree, instead of scrolling sideways.
        setMnemonicParsing(false);
        setOnDragDetected(event -> entry().ifPresent(entry -> ComponentDrag.start(this, entry.path())));
        setOnDragOver(event -> movable(event).ifPresent(path -> event.acceptTransferModes(TransferMode.MOVE)));
        setOnDragEntered(
                event -> pseudoClassStateChanged(DROP_TARGET, movable(event).isPresent()));
        setOnDragExited(event -> pseudoClassStateChanged(DROP_TARGET, false));
        setOnDragDropped(event -> {
            movable(event).ifPresent(path -> model.move(path, folder()));
            event.setDropCompleted(true);
        });
    }

    static Node iconOf(Kind kind) {
        return switch (kind) {
            case FOLDER -> Widgets.icon(Feather.FOLDER);
            case SHEET -> Widgets.icon(Feather.LAYERS);
            case PAGE -> Widgets.icon(Feather.FILE, "tone-visual");
            case VISUAL -> Widgets.icon(Feather.BOX, "tone-component");
            case LOGIC -> Widgets.icon(Feather.GIT_BRANCH, "tone-logic");
            case WORKFLOW -> Widgets.icon(Feather.ZAP, "tone-data");
            case SERVER_LOGIC -> Widgets.icon(Feather.GIT_BRANCH, "tone-data");
        };
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        setText(entry == null ? null : entry.title());
        setGraphic(entry().map(EntryCell::iconOf).orElse(null));
        setTooltip(entry().flatMap(EntryCell::hintOf).map(Tooltip::new).orElse(null));
    }

    private static Optional<String> hintOf(Entry entry) {
        return Entry.isOnServer(entry.path())
                ? Optional.of("Runs on the server, and never reaches a browser")
                : Optional.of(entry.context())
                        .filter(context -> context != ExtensionContext.POPUP)
                        .map(ExtensionContext::label);
    }

    private static Node iconOf(Entry entry) {
        if (entry.kind() == Kind.SHEET && Entry.isOnServer(entry.path())) {
            return Widgets.icon(Feather.SERVER, "tone-data");
        }
        return switch (entry.context()) {
            case POPUP -> entry.isRoot() ? Widgets.icon(Feather.HOME, "accent") : iconOf(entry.kind());
            case OPTIONS -> Widgets.icon(Feather.SLIDERS, "accent");
            case BACKGROUND -> Widgets.icon(Feather.CPU, "accent");
            case CONTENT -> Widgets.icon(Feather.LAYOUT, "accent");
        };
    }

    private Optional<Entry> entry() {
        return Optional.ofNullable(getItem());
    }

    /** Where a drop on this line goes. The empty lines below the tree stand for the top. */
    private String folder() {
        return entry().map(Entry::folder).orElse("");
    }

    private Optional<String> movable(DragEvent event) {
        return ComponentDrag.pathOf(event).filter(path -> model.canMove(path, folder()));
    }
}
