package dev.soba.app.database;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.SettingsViewModel.MailForm;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.MailSettings;
import dev.soba.backend.settings.MailSettings.Security;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The SMTP server through which a backend sends its mail. */
final class MailPage extends ScrollPane {
    private final SettingsViewModel model;
    private final TextField host = field(new TextField(), "mail-host", "smtp.example.com");
    private final TextField port = field(new TextField(), "mail-port", "");
    private final TextField user = field(new TextField(), "mail-user", "");
    private final TextField password = field(new PasswordField(), "mail-password", "");
    private final TextField from = field(new TextField(), "mail-from", "My App <hello@example.com>");
    private final ObjectProperty<Security> security = new SimpleObjectProperty<>(Security.STARTTLS);

    MailPage(SettingsViewModel model) {
        this.model = model;
        port.setPrefColumnCount(5);
        port.promptTextProperty().bind(security.map(chosen -> String.valueOf(SettingsViewModel.usualPort(chosen))));
        password.promptTextProperty()
                .bind(model.passwordProperty().map(known -> known.isStored() ? "Stored. Type to replace it" : ""));
        Button outbox = Widgets.button("Use the Outbox Instead", model::useOutbox, "quiet");
        ObservableValue<Optional<MailSettings>> mail = model.settingsProperty().map(BackendSettings::mail);
        mail.subscribe(saved -> {
            outbox.setVisible(saved.isPresent());
            saved.ifPresent(this::fill);
        });
        HBox encryption = Widgets.segments(
                List.of(Security.values()),
                security,
                each -> new ToggleButton(each == Security.NONE ? "None" : each.name()));
        setFitToWidth(true);
        setContent(new VBox(
                14,
                Parts.message(
                        mail.map(
                                saved -> saved.isPresent()
                                        ? "Password resets and confirmations are sent through this server."
                                        : "Mail stays in the outbox for now. To really send it, enter your mail provider's SMTP server."),
                        "muted"),
                new HBox(
                        12,
                        Parts.wide("Server", host),
                        Parts.captioned("Port", port),
                        Parts.captioned("Encryption", encryption)),
                new HBox(12, Parts.wide("User name", user), Parts.wide("Password", password)),
                Parts.message(
                        model.passwordProperty()
                                .map(
                                        known -> known.isEncrypted()
                                                ? ""
                                                : "No keychain was found, so the password is not encrypted. It is kept in a file that only you can read."),
                        "warning-text"),
                Parts.captioned("Sender", from),
                Parts.toggle(
                        "Ask new users to confirm their e-mail address",
                        model.settingsProperty().getValue().verifiesEmails(),
                        model::setVerifiesEmails),
                new ActionBar(
                        model.errands(),
                        Widgets.button("Save", () -> model.saveMail(form()), "accent"),
                        Widgets.button("Send a Test Mail…", this::askForRecipient),
                        new Spacer(),
                        outbox)));
        model.lookUpPassword();
    }

    private void fill(MailSettings mail) {
        host.setText(mail.host());
        port.setText(String.valueOf(mail.port()));
        security.set(mail.security());
        user.setText(mail.user());
        password.clear();
        from.setText(mail.from());
    }

    private MailForm form() {
        return new MailForm(
                host.getText(), port.getText(), security.get(), user.getText(), password.getText(), from.getText());
    }

    private void askForRecipient() {
        Sheet.askName(
                this,
                "Send a test mail to",
                from.getText().replaceFirst(".*<(.*)>.*", "$1"),
                "Send",
                to -> to.matches("[^@\\s]+@[^@\\s]+") ? Optional.empty() : Optional.of("Type an e-mail address."),
                to -> model.sendTestMail(form(), to));
    }

    private static TextField field(TextField field, String id, String prompt) {
        field.setId(id);
        field.setPromptText(prompt);
        return field;
    }
}
