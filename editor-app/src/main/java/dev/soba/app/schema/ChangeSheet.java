package dev.soba.app.schema;

import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.records.Tables;
import dev.soba.backend.refusal.RefusedException;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A sheet that makes one change in the background. It closes on success, and else stays and gives the reason. */
final class ChangeSheet {
    private final DataViewModel model;
    private final Sheet sheet;
    private final Errands errands;
    private final VBox body = Looks.dressed(new VBox(14));
    private final Button submit;
    private final BooleanProperty isReady = new SimpleBooleanProperty(true);
    private Runnable onClose = () -> {};

    /** What a change does to the backend's tables. */
    interface Work {
        void on(Tables tables);
    }

    ChangeSheet(DataViewModel model, String title, double width, String verb, Consumer<ChangeSheet> onSubmit) {
        this.model = model;
        errands = new Errands(model.background());
        sheet = new Sheet(title, width).onClose(() -> onClose.run());
        Button cancel = sheet.action("Cancel", sheet::close, "plain");
        submit = sheet.primary(verb, () -> {
            try {
                onSubmit.accept(this);
            } catch (RefusedException refusal) {
                errands.refuse(String.valueOf(refusal.getMessage()));
            }
        });
        Label outcome = Parts.message(errands.outcomeProperty().map(Errands.Outcome::text), "change-outcome");
        errands.outcomeProperty().subscribe(now -> {
            Widgets.toggleClass(outcome, "error-text", now.isFailure());
            cancel.setDisable(now.isPending());
            body.setMouseTransparent(now.isPending());
        });
        body.addEventFilter(KeyEvent.ANY, key -> {
            if (body.isMouseTransparent() && key.getCode() != KeyCode.ESCAPE) {
                key.consume();
            }
        });
        submit.disableProperty().bind(isReady.not().or(cancel.disableProperty()));
        sheet.content(Looks.dressed(new VBox(14, body, outcome)));
    }

    ChangeSheet add(Node... content) {
        body.getChildren().addAll(content);
        return this;
    }

    BooleanProperty readyProperty() {
        return isReady;
    }

    /** Enter does not press a button that destroys something. */
    ChangeSheet offer(String verb, boolean destroys) {
        submit.setText(verb);
        Widgets.toggleClass(submit, "danger", destroys);
        Widgets.toggleClass(submit, "accent", !destroys);
        return this;
    }

    void onClose(Runnable action) {
        onClose = action;
    }

    void show(Node anchor) {
        Node root = anchor.getScene().getRoot();
        // Escape can close the sheet while its work goes on, and a failure must not pass unseen.
        errands.outcomeProperty().subscribe((before, now) -> {
            if (now.isFailure() && body.getScene() == null) {
                Sheet.tell(root, "Nothing was changed", now.text());
            }
        });
        sheet.show(anchor);
    }

    void make(Work work, Runnable onSuccess) {
        run("Saving…", () -> work.on(model.data().tables()), onSuccess);
    }

    /** The occasion, such as {@code type-change}, names the backup. If that fails, nothing is changed. */
    void makeAfterBackup(String occasion, Work work, Runnable onSuccess) {
        run(
                "Backing up, then making the change…",
                () -> {
                    model.data().backups().create("before-" + occasion);
                    work.on(model.data().tables());
                },
                onSuccess);
    }

    private void run(String meanwhile, Runnable work, Runnable onSuccess) {
        errands.run(meanwhile, Executors.callable(work, ""), () -> {
            if (!errands.outcomeProperty().getValue().isFailure()) {
                sheet.close();
                model.contents().refresh();
                onSuccess.run();
            }
        });
    }
}
