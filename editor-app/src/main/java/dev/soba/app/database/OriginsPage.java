package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.settings.BackendSettings;
import java.net.URI;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sites that may call a backend, and the address at which they reach it. */
final class OriginsPage extends VBox {
    OriginsPage(SettingsViewModel model) {
        super(12);
        TextField site = new TextField();
        site.setId("new-origin");
        site.setPromptText("https://example.com");
        site.setOnAction(event -> model.allow(site.getText()));
        TextField publicUrl = new TextField();
        publicUrl.setPromptText("https://api.example.com");
        publicUrl.setOnAction(event -> model.setPublicUrl(publicUrl.getText()));
        HBox.setHgrow(site, Priority.ALWAYS);
        HBox.setHgrow(publicUrl, Priority.ALWAYS);
        BorderPane list = new BorderPane();
        list.setMinHeight(0);
        setVgrow(list, Priority.ALWAYS);
        model.settingsProperty()
                .map(BackendSettings::publicUrl)
                .subscribe(url -> publicUrl.setText(url.map(URI::toString).orElse("")));
        model.settingsProperty().map(BackendSettings::origins).subscribe(origins -> {
            site.clear();
            list.setCenter(
                    origins.isEmpty()
                            ? Widgets.emptyState(
                                    Feather.GLOBE,
                                    "No other sites",
                                    "Once you have published the app, add the address of its site here.")
                            : Widgets.scrolling(new VBox(
                                    6,
                                    origins.stream()
                                            .map(origin -> row(origin, model))
                                            .toArray(Node[]::new))));
        });
        getChildren()
                .addAll(
                        Parts.advice(
                                "The preview, extensions and pages on this computer may always call this backend. Any other site must be listed."),
                        new ActionBar(
                                model.errands(), site, Widgets.button("Allow", () -> model.allow(site.getText()))),
                        list,
                        Parts.captioned(
                                "Public address of this backend, for links in mails and to files",
                                Parts.line(
                                        publicUrl,
                                        Widgets.button("Save", () -> model.setPublicUrl(publicUrl.getText())))));
    }

    private static Node row(String origin, SettingsViewModel model) {
        return styled(
                Parts.line(
                        label(origin),
                        new Spacer(),
                        Widgets.iconButton(Feather.X, "No longer allow " + origin, () -> model.disallow(origin))),
                "origin");
    }
}
