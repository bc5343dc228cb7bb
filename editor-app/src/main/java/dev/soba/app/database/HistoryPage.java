package dev.soba.app.database;

import dev.soba.app.ui.Widgets;
import dev.soba.backend.settings.HistorySettings;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** How much a backend keeps of its workflows' runs, and who hears of failures. */
final class HistoryPage extends VBox {
    private final SettingsViewModel model;
    private final TextField days;
    private final TextField runs;
    private final TextField megabytes;
    private final TextField email;
    private final TextField url;

    HistoryPage(SettingsViewModel model) {
        super(14);
        this.model = model;
        HistorySettings saved = model.settingsProperty().getValue().history();
        days = field("history-days", String.valueOf(saved.days()), "");
        runs = field("history-runs", String.valueOf(saved.runs()), "");
        megabytes = field("history-megabytes", String.valueOf(saved.megabytes()), "");
        email = field("alert-email", saved.alertEmail(), "you@example.com");
        url = field("alert-url", saved.alertUrl(), "https://example.com/alerts");
        getChildren()
                .addAll(
                        Parts.toggle(
                                "Record each run of a workflow, with its steps", saved.captures(), model::setCaptures),
                        Parts.advice("The oldest runs are removed as soon as one of these limits is reached."),
                        new HBox(
                                12,
                                Parts.wide("Days", days),
                                Parts.wide("Runs", runs),
                                Parts.wide("Megabytes", megabytes)),
                        Widgets.styled(Widgets.label("When a run fails", "strong"), "form-part"),
                        Parts.advice(
                                "Each workflow sends at most one alert in 10 minutes. Without a mail server, the mail goes to the outbox."),
                        new HBox(12, Parts.wide("Send an e-mail to", email), Parts.wide("Call this webhook", url)),
                        new ActionBar(model.errands(), Widgets.button("Save", this::save, "accent")));
    }

    private void save() {
        model.saveHistory(new SettingsViewModel.HistoryForm(
                days.getText(), runs.getText(), megabytes.getText(), email.getText(), url.getText()));
    }

    private TextField field(String id, String text, String prompt) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPromptText(prompt);
        field.setOnAction(event -> save());
        return field;
    }
}
