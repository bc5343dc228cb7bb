package dev.soba.app.ui;

import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A modal dialog inside the window, whose root must be a {@link StackPane}. Escape closes it. */
public final class Sheet {
    private final VBox card = styled(new VBox(), "floating", "sheet-card");
    private final HBox actions = styled(new HBox(), "actions");
    private final StackPane backdrop = styled(new StackPane(card), "backdrop");
    private @Nullable Node focusedBefore;
    private Runnable onClose = () -> {};

    public Sheet(String title, double width) {
        card.getChildren().addAll(paragraph(title, "heading"), actions);
        card.setMaxSize(width, Region.USE_PREF_SIZE);
        backdrop.addEventHandler(KeyEvent.KEY_PRESSED, this::handleKey);
        backdrop.addEventHandler(KeyEvent.KEY_TYPED, Event::consume);
        // These take Enter for themselves, though it is Space that works them.
        backdrop.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && (event.getTarget() instanceof ToggleButton || event.getTarget() instanceof CheckBox)) {
                handleKey(event);
            }
        });
        // Tab must not reach the controls behind the backdrop.
        backdrop.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe((before, now) -> Platform.runLater(this::focusIfOutside));
    }

    public static void tell(Node anchor, String title, String message) {
        Sheet sheet = new Sheet(title, 460).message(message);
        sheet.primary("OK", sheet::close);
        sheet.show(anchor);
    }

    /** Asks before something is destroyed. */
    public static void confirm(Node anchor, String title, String message, String verb, Runnable action) {
        Sheet sheet = new Sheet(title, 440).message(message).cancellable();
        sheet.action(verb, sheet.closing(action), "danger");
        sheet.show(anchor);
    }

    /** Asks for a name. While {@code objection} has a reason against it, the sheet shows that and stays. */
    public static void askName(
            Node anchor,
            String title,
            String suggestion,
            String verb,
            Function<String, Optional<String>> objection,
            Consumer<String> action) {
        TextField field = new TextField(suggestion);
        Label reason = paragraph("", "error-text");
        Widgets.show(reason, false);
        Sheet sheet = new Sheet(title, 400)
                .content(new VBox(6, Widgets.label("Name", "muted"), field, reason))
                .cancellable();
        sheet.primary(verb, () -> {
            String name = field.getText().strip();
            objection
                    .apply(name)
                    .ifPresentOrElse(
                            text -> {
                                reason.setText(text);
                                Widgets.show(reason, true);
                            },
                            sheet.closing(() -> action.accept(name)));
        });
        sheet.show(anchor);
        field.selectAll();
    }

    public void setWidth(double width) {
        card.setMaxWidth(width);
    }

    public Sheet message(String text) {
        return content(paragraph(text, "message", "muted"));
    }

    public Sheet content(Node content) {
        card.getChildren().add(card.getChildren().size() - 1, content);
        return this;
    }

    public Sheet cancellable() {
        action("Cancel", this::close, "plain");
        return this;
    }

    public Sheet onClose(Runnable action) {
        onClose = action;
        return this;
    }

    /** Adds the button that Enter presses. */
    public Button primary(String text, Runnable effect) {
        return action(text, effect, "accent");
    }

    /** Adds a button, styled "plain", "accent" or "danger". It leaves the sheet open: see {@link #closing}. */
    public Button action(String text, Runnable effect, String styleClass) {
        Button button = Widgets.button(text, effect, styleClass);
        actions.getChildren().add(button);
        return button;
    }

    public Runnable closing(Runnable effect) {
        return () -> {
            close();
            effect.run();
        };
    }

    public void show(Node anchor) {
        Scene scene = anchor.getScene();
        focusedBefore = scene.getFocusOwner();
        ((StackPane) scene.getRoot()).getChildren().add(backdrop);
        backdrop.applyCss();
        focusIfOutside();
    }

    public void close() {
        if (backdrop.getParent() instanceof Pane root) {
            root.getChildren().remove(backdrop);
            if (focusedBefore != null) {
                focusedBefore.requestFocus();
            }
            onClose.run();
        }
    }

    private boolean isTopmost() {
        List<Node> layers =
                backdrop.getParent() == null ? List.of() : backdrop.getParent().getChildrenUnmodifiable();
        return !layers.isEmpty() && layers.get(layers.size() - 1).equals(backdrop);
    }

    private void focusIfOutside() {
        if (isTopmost() && backdrop.getScene() != null && !holdsFocus()) {
            Optional.ofNullable(card.lookup(".text-input")).orElse(card).requestFocus();
        }
    }

    /** JavaFX's own {@code focusWithin} can stay true for good once a focused control has been replaced. */
    private boolean holdsFocus() {
        return Stream.iterate(backdrop.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(backdrop::equals);
    }

    private void handleKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (event.getCode() == KeyCode.ENTER) {
            boolean onButton = event.getTarget() instanceof Button;
            if ((onButton ? event.getTarget() : actions.lookup(".accent")) instanceof Button button) {
                button.fire();
            }
        }
        if (event.getCode() != KeyCode.TAB) {
            event.consume(); // Keeps the window's shortcuts from acting behind the sheet.
        }
    }
}
