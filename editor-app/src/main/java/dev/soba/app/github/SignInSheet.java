package dev.soba.app.github;

import static dev.soba.app.ui.Widgets.paragraph;

import dev.soba.app.git.Login;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.net.URI;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;

/** Signs in to GitHub with a pasted token, or through the browser where a client id is set. */
final class SignInSheet {
    private final GitHubViewModel model;
    private final Sheet sheet = new Sheet("Sign in to GitHub", 480);
    private final Label status = paragraph("", "muted");
    private final CountDownLatch closing = new CountDownLatch(1);

    SignInSheet(GitHubViewModel model) {
        this.model = model;
    }

    void show(Node anchor) {
        GitHubClient client = model.client();
        PasswordField token = new PasswordField();
        token.setId("github-token");
        Label kept = paragraph("", "caption");
        model.background()
                .run(
                        model.secrets()::isEncrypted,
                        isEncrypted -> kept.setText(Login.whereKept(isEncrypted)),
                        kept::setText);
        status.textProperty().subscribe(text -> Widgets.show(status, !text.isEmpty()));
        sheet.message(
                        "Paste an access token that may read this repository's issues and pull requests, and read and write its contents. Pull and Push use it too.")
                .content(new VBox(6, token, kept, status))
                .cancellable()
                .onClose(closing::countDown);
        model.deviceLogin()
                .ifPresentOrElse(
                        login -> {
                            Button browser = sheet.action("Use the Browser", () -> {}, "plain");
                            browser.setOnAction(event -> useBrowser(login, browser));
                        },
                        () -> sheet.action(
                                "Make a Token",
                                () -> Opener.browse(
                                        anchor,
                                        URI.create(client.site().web()
                                                + "/settings/tokens/new?scopes=repo&description=Soba")),
                                "plain"));
        sheet.primary("Sign In", () -> {
                    String typed = token.getText().strip();
                    model.background()
                            .run(
                                    () -> {
                                        client.signIn(typed);
                                        return true;
                                    },
                                    this::finish,
                                    cause -> tell(cause, true));
                })
                .disableProperty()
                .bind(token.textProperty().map(String::isBlank));
        sheet.show(anchor);
    }

    private void useBrowser(DeviceLogin login, Button button) {
        button.setDisable(true);
        Consumer<String> fail = cause -> {
            tell(cause, true);
            button.setDisable(false);
        };
        model.background()
                .run(
                        login::begin,
                        code -> {
                            if (closing.getCount() > 0) {
                                Widgets.copyText(code.forUser());
                                tell(
                                        "Type the code %s at %s. It is on your clipboard."
                                                .formatted(code.forUser(), login.page()),
                                        false);
                                Opener.browse(button, login.page());
                                model.background()
                                        .run(
                                                () -> login.finish(
                                                        code,
                                                        pause -> !closing.await(
                                                                pause.toMillis(), TimeUnit.MILLISECONDS)),
                                                this::finish,
                                                fail);
                            }
                        },
                        fail);
    }

    private void finish(boolean isSignedIn) {
        if (isSignedIn) {
            sheet.closing(model::reload).run();
        }
    }

    private void tell(String text, boolean isFailure) {
        status.setText(text);
        Widgets.toggleClass(status, "error-text", isFailure);
    }
}
