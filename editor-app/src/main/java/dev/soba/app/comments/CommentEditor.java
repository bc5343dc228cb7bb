package dev.soba.app.comments;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Edits one comment, beside its node. It is moved by its heading. */
final class CommentEditor extends VBox {
    private final TextArea text;
    private Point2D grip = Point2D.ZERO;

    CommentEditor(String caption, String comment, boolean readOnly, Consumer<String> onSave, Runnable onClose) {
        text = new TextArea(comment);
        text.setWrapText(true);
        text.setEditable(!readOnly);
        text.setPrefRowCount(5);
        text.setPromptText("What does this node do, and why?");
        text.end();
        Consumer<String> save = onSave.andThen(saved -> onClose.run());
        Command keep = Command.of("Save", () -> save.accept(text.getText())).on("Shortcut+Enter");
        HBox heading = styled(
                new HBox(Widgets.icon(Feather.MESSAGE_SQUARE), Widgets.label(caption, "strong")), "comment-heading");
        heading.setOnMousePressed(
                event -> grip = new Point2D(event.getSceneX() - getTranslateX(), event.getSceneY() - getTranslateY()));
        heading.setOnMouseDragged(this::follow);
        Button delete = Widgets.iconButton(Feather.TRASH_2, "Delete Comment", () -> save.accept(""));
        delete.setVisible(!comment.isEmpty() && !readOnly);
        Button accept = Widgets.hinted(Widgets.button("Save", keep::run, "accent"), keep.hint());
        accept.setDisable(readOnly);
        HBox actions =
                styled(new HBox(delete, new Spacer(), Widgets.button("Cancel", onClose), accept), "comment-actions");
        styled(this, "floating", "comment-editor")
                .getStylesheets()
                .add(Theme.stylesheet(CommentEditor.class, "comments.css"));
        getChildren().addAll(heading, text, actions);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || (event.getCode() == KeyCode.ENTER && event.isShortcutDown())) {
                event.consume();
                (event.getCode() == KeyCode.ESCAPE ? onClose : keep.effect()).run();
            }
        });
    }

    @Override
    public void requestFocus() {
        text.requestFocus();
    }

    /** It stays within the canvas, where its heading can be reached. */
    private void follow(MouseEvent event) {
        Bounds room = getParent().getLayoutBounds();
        setTranslateX(Math.rint(Math.max(
                -getLayoutX(),
                Math.min(room.getWidth() - getWidth() - getLayoutX(), event.getSceneX() - grip.getX()))));
        setTranslateY(Math.rint(Math.max(
                -getLayoutY(),
                Math.min(room.getHeight() - getHeight() - getLayoutY(), event.getSceneY() - grip.getY()))));
    }
}
