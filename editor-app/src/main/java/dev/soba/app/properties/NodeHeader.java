package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.editors.Typing;
import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.ui.NodeIcons;
import dev.soba.app.ui.Widgets;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The node's label, which can be edited in place, with its type and what that is for. */
final class NodeHeader extends VBox {
    private final NodeViewModel node;
    private final TextField label = styled(new TextField(), "node-label", "strong");
    private boolean isTyping;

    NodeHeader(NodeViewModel node) {
        this.node = node;
        label.setDisable(node.isReadOnly());
        Widgets.hinted(label, "The node's label on the canvas");
        Typing.leaveUndoToWindow(label);
        node.follow(this::showLabel);
        label.textProperty().subscribe((before, text) -> rename(text));
        label.focusedProperty().subscribe(() -> isTyping = false);
        label.setOnAction(event -> requestFocus());
        HBox.setHgrow(label, Priority.ALWAYS);

        Label type = Widgets.label(node.typeName(), "type-badge");
        type.setMinWidth(USE_PREF_SIZE);
        node.follow(() ->
                Widgets.show(type, !node.typeName().equals(node.label().isEmpty() ? node.caption() : node.label())));
        HBox title = new HBox(
                node.type().map(NodeIcons::view).orElseGet(() -> Widgets.icon(Feather.HELP_CIRCLE, "warning")),
                label,
                type);
        getStyleClass().add("node-header");
        getChildren().addAll(styled(title, "title-row"), Widgets.paragraph(node.help(), "help"));
        if (node.isReadOnly()) {
            getChildren().add(styled(new Label("This project is read-only.", Widgets.icon(Feather.LOCK)), "help"));
        }
    }

    private void rename(String text) {
        if (!text.strip().equals(node.label())) {
            node.setLabel(text, isTyping);
            isTyping = true;
        }
    }

    private void showLabel() {
        label.setPromptText(node.caption());
        if (!label.getText().strip().equals(node.label())) {
            isTyping = false;
            label.setText(node.label());
        }
    }
}
