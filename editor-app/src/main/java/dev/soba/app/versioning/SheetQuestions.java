package dev.soba.app.versioning;

import dev.soba.app.git.Login;
import dev.soba.app.git.Questions;
import dev.soba.app.ui.Sheet;
import dev.soba.core.secrets.SecretStore;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;

/** Asks a transfer's questions in the window, while the transfer's thread waits. */
public record SheetQuestions(Node anchor, SecretStore secrets) implements Questions {
    public static Login loginIn(Node anchor, SecretStore secrets) {
        return new Login(secrets, new SheetQuestions(anchor, secrets), Path.of(System.getProperty("user.home")));
    }

    @Override
    public boolean trusts(String warning) {
        return ask("Do you trust this server?", warning, "Trust", false).isPresent();
    }

    @Override
    public Optional<String> passphrase(String prompt) {
        return ask("Unlock your SSH key", prompt + "\nSoba does not store this.", "Unlock", true);
    }

    @Override
    public Optional<String> token(String host, boolean wasRefused) {
        return ask(
                "Sign in to " + host,
                (wasRefused ? "The server refused that token. It may have expired. " : "")
                        + "Paste an access token that may read and write this repository. "
                        + Login.whereKept(secrets.isEncrypted()),
                "Sign In",
                true);
    }

    private Optional<String> ask(String title, String message, String verb, boolean takesSecret) {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        Platform.runLater(() -> {
            if (anchor.getScene() == null) {
                answer.complete(Optional.empty());
                return;
            }
            PasswordField secret = new PasswordField();
            secret.setId("git-secret");
            Sheet sheet = new Sheet(title, 480)
                    .message(message)
                    .cancellable()
                    .onClose(() -> answer.complete(Optional.empty()));
            if (takesSecret) {
                sheet.content(secret);
            }
            sheet.primary(verb, () -> {
                        answer.complete(Optional.of(secret.getText().strip()));
                        sheet.close();
                    })
                    .disableProperty()
                    .bind(secret.textProperty().map(text -> takesSecret && text.isBlank()));
            sheet.show(anchor);
        });
        return answer.join();
    }
}
