package dev.soba.app.database;

import dev.soba.app.database.BackendViewModel.SecretState;
import dev.soba.backend.Backend;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.history.History;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.registry.RunningBackends;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.settings.MailSettings;
import dev.soba.backend.settings.MailSettings.Security;
import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Changes a running backend's mail settings, allowed origins and history. */
final class SettingsViewModel {
    private final String id;
    private final BackendData data;
    private final History history;
    private final RunningBackends running;
    private final Errands errands;
    private final ObjectProperty<BackendSettings> settings;
    private final ObjectProperty<SecretState> password = new SimpleObjectProperty<>(new SecretState(false, true));

    /** The history's form as it was typed. */
    record HistoryForm(String days, String runs, String megabytes, String email, String url) {
        HistorySettings toSettings(boolean captures) {
            return new HistorySettings(
                    captures, numberOf(days), numberOf(runs), numberOf(megabytes), email.strip(), url.strip());
        }

        /** What is no number gives 0, which the settings refuse with their reason. */
        private static int numberOf(String text) {
            String digits = text.strip().replaceAll("[, ](?=[0-9]{3})", "");
            return digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
        }
    }

    /** The mail form as it was typed. No password means that the stored one stays. */
    record MailForm(String host, String port, Security security, String user, String password, String from) {
        MailSettings toSettings() {
            String digits = port.strip();
            int number = digits.isEmpty()
                    ? usualPort(security)
                    : digits.matches("[0-9]{1,5}") ? Integer.parseInt(digits) : 0;
            return new MailSettings(host.strip(), number, security, user.strip(), from.strip());
        }

        @Override
        public String toString() {
            return "MailForm[" + host + "]"; // Without the password.
        }
    }

    private interface Change {
        BackendSettings of(BackendSettings present) throws IOException;
    }

    SettingsViewModel(String id, Backend backend, RunningBackends running, Errands errands) {
        this.id = id;
        data = backend.data();
        history = backend.workflows().history();
        this.running = running;
        this.errands = errands;
        settings = new SimpleObjectProperty<>(data.settings().get());
    }

    static int usualPort(Security security) {
        return switch (security) {
            case STARTTLS -> 587;
            case TLS -> 465;
            case NONE -> 25;
        };
    }

    Errands errands() {
        return errands;
    }

    ObservableValue<BackendSettings> settingsProperty() {
        return settings;
    }

    ObservableValue<SecretState> passwordProperty() {
        return password;
    }

    /** This can make the keychain ask its user, so only the mail page does it. */
    void lookUpPassword() {
        errands.read(
                () -> new SecretState(running.hasSecret(id, MailSettings.PASSWORD_SECRET), running.encryptsSecrets()),
                password::set);
    }

    void saveMail(MailForm form) {
        errands.run(
                "Saving…",
                () -> {
                    store(form);
                    return "Saved. Mail now goes through " + form.host().strip() + ".";
                },
                this::reloadMail);
    }

    void sendTestMail(MailForm form, String to) {
        errands.run(
                "Sending…",
                () -> {
                    store(form);
                    data.mailer().sendNow(new Mail(to, "A test mail from Soba", "Your backend can send mail."));
                    return "Saved, and the server took a test mail for " + to + ".";
                },
                this::reloadMail);
    }

    void useOutbox() {
        change(
                "Mail now stays in the outbox.",
                present -> {
                    running.setSecret(id, MailSettings.PASSWORD_SECRET, "");
                    return present.withMail(Optional.empty());
                },
                this::reloadMail);
    }

    void setVerifiesEmails(boolean verifies) {
        change("", present -> present.withVerifiesEmails(verifies), this::reload);
    }

    void setCaptures(boolean captures) {
        changeHistory("", present -> present.withCaptures(captures));
    }

    void saveHistory(HistoryForm form) {
        changeHistory("Saved.", present -> form.toSettings(present.captures()));
    }

    private void changeHistory(String report, UnaryOperator<HistorySettings> change) {
        errands.run(
                "",
                () -> {
                    BackendSettings present = data.settings().get();
                    data.settings().set(present.withHistory(change.apply(present.history())));
                    history.prune();
                    return report;
                },
                this::reload);
    }

    void allow(String address) {
        change(
                "",
                present -> present.withOrigins(Stream.concat(present.origins().stream(), Stream.of(withScheme(address)))
                        .toList()),
                this::reload);
    }

    void disallow(String origin) {
        change(
                "",
                present -> present.withOrigins(present.origins().stream()
                        .filter(other -> !other.equals(origin))
                        .toList()),
                this::reload);
    }

    void setPublicUrl(String address) {
        change(
                "Saved.",
                present -> present.withPublicUrl(Optional.of(address)
                        .filter(text -> !text.isBlank())
                        .map(text -> BackendSettings.publicUrlOf(withScheme(text)))),
                this::reload);
    }

    private static String withScheme(String address) {
        return address.strip().matches("[\\w-]+(\\.[\\w-]+)+(:\\d+)?(/.*)?") ? "https://" + address.strip() : address;
    }

    private void store(MailForm form) throws IOException {
        MailSettings mail = form.toSettings();
        if (!form.password().isEmpty()) {
            running.setSecret(id, MailSettings.PASSWORD_SECRET, form.password());
        }
        data.settings().set(data.settings().get().withMail(Optional.of(mail)));
    }

    private void change(String report, Change change, Runnable then) {
        errands.run(
                "",
                () -> {
                    data.settings().set(change.of(data.settings().get()));
                    return report;
                },
                then);
    }

    private void reload() {
        settings.set(data.settings().get());
    }

    private void reloadMail() {
        reload();
        lookUpPassword();
    }
}
