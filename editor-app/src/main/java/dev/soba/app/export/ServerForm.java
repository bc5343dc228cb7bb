package dev.soba.app.export;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Widgets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Stands where the other targets have their settings, as a server takes those from its environment. */
final class ServerForm extends VBox {
    ServerForm(ExportViewModel model) {
        super(8);
        TextField address = new TextField();
        address.setId("deployed-address");
        address.setPromptText("https://app.example.com");
        address.textProperty().bindBidirectional(model.deployedUrlProperty());
        HBox.setHgrow(address, Priority.ALWAYS);
        Label verdict = paragraph("", "muted");
        verdict.setId("deployed-verdict");
        Button check = Widgets.button("Check", () -> model.compareDeployed(verdict::setText));
        check.setMinWidth(USE_PREF_SIZE);
        address.setOnAction(event -> {
            check.fire();
            event.consume();
        });
        styled(this, "server-form")
                .getChildren()
                .addAll(
                        label("What it holds", "strong"),
                        paragraph(
                                "The backend with your tables and rules, the workflows and the web app. It comes with files for Docker, Fly.io, Railway and Render, and takes its settings and secrets from there.",
                                "muted"),
                        label("Is your server up to date?", "strong", "review-heading"),
                        new HBox(6, address, check),
                        verdict);
    }
}
