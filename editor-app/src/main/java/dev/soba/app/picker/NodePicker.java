package dev.soba.app.picker;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Flyout;
import dev.soba.app.ui.NodeIcons;
import dev.soba.app.ui.SearchList;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Offers the node types and components that can be added, each with its line of help. */
public final class NodePicker {
    private final VBox card = styled(new VBox(), "picker", "node-picker");
    private final Flyout flyout = new Flyout(card);
    private final SearchList<NodeType> list;

    public NodePicker(EditorSession session, Consumer<NodeType> onChoose) {
        list = new SearchList<>(
                "Search nodes",
                new SearchList.Presenter<>(
                        NodeType::displayName,
                        type -> type.category().label() + " " + type.help(),
                        type -> type.category().label(),
                        type -> row(type, targetsOf(session))),
                type -> {
                    flyout.close();
                    onChoose.accept(type);
                });
        list.setItems(offeredIn(session));
        Label help = label("", "muted", "picker-footer");
        help.setWrapText(true);
        help.textProperty().bind(list.highlighted().map(NodeType::help).orElse(""));
        VBox.setVgrow(list, Priority.ALWAYS);
        card.getChildren().addAll(list, help);
        card.setPrefSize(310, 460);
        // Holding the shortcut down would else open one picker upon another.
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()) {
                event.consume();
            }
        });
        card.getStylesheets().add(Theme.stylesheet(NodePicker.class, "picker.css"));
    }

    /** What can be added to the open component. */
    public static List<NodeType> offeredIn(EditorSession session) {
        return session.component()
                .map(open -> new Choices(session.ports(), open).nodeTypes())
                .orElse(List.of());
    }

    public void show(Node owner, Point2D at) {
        flyout.show(owner, at);
        list.focusSearch();
    }

    /** The app's targets mean nothing to a server component. */
    private static List<Target> targetsOf(EditorSession session) {
        return session.component().filter(Component::isServerSide).isPresent()
                ? List.of()
                : ProjectTargets.of(session.project()).enabled();
    }

    private static Node row(NodeType type, List<Target> enabled) {
        String folder = type.category() == Category.COMPONENTS ? ComponentPaths.parent(type.name()) : "";
        HBox row = styled(
                new HBox(NodeIcons.view(type), label(type.displayName()), label(folder, "caption"), new Spacer()),
                "picker-row");
        boolean plain = type.targets().containsAll(enabled)
                && enabled.stream()
                        .allMatch(target ->
                                type.availability().limitationOn(target).isEmpty());
        if (!plain) {
            enabled.stream()
                    .filter(type.targets()::contains)
                    .forEach(target -> row.getChildren().add(badge(type, target)));
        }
        return row;
    }

    /** Only a type that does not simply run everywhere has badges. An amber one stands for a limitation. */
    private static Node badge(NodeType type, Target target) {
        Optional<String> limitation = type.availability().limitationOn(target);
        Label badge = styled(new Label(null, Widgets.icon(TargetLooks.of(target).icon())), "target-badge");
        limitation.ifPresent(text -> badge.getGraphic().getStyleClass().add("warning"));
        return Widgets.hinted(
                badge, target.label() + limitation.map(text -> ": " + text).orElse(""));
    }
}
