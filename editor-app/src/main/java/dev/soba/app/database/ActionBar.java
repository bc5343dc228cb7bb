package dev.soba.app.database;

import dev.soba.app.ui.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A page's buttons, which rest while work is under way, and the outcome of that work. */
final class ActionBar extends VBox {
    ActionBar(Errands errands, Node... controls) {
        super(8);
        HBox buttons = Parts.line(controls);
        Label outcome = Parts.message(errands.outcomeProperty().map(Errands.Outcome::text), "outcome");
        errands.outcomeProperty().subscribe(now -> {
            buttons.setDisable(now.isPending());
            Widgets.toggleClass(outcome, "error-text", now.isFailure());
        });
        getChildren().addAll(buttons, outcome);
    }
}
