package dev.soba.app.workflows;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.Parts;
import dev.soba.app.database.ProjectBackendViewModel;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.workflow.WorkflowCheck;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** Says whether the secret that a port names has a value in the project's backend, and lets the user set one. */
final class SecretView extends VBox {
    /** A keychain is not asked about each letter of a name that is being typed. */
    private static final Duration TYPING_PAUSE = Duration.millis(300);

    private final ProjectBackendViewModel project;
    private final String adviceWhileUnnamed;
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final StringProperty name = new SimpleStringProperty("");

    SecretView(PortViewModel port, ProjectBackendViewModel project, String adviceWhileUnnamed) {
        this.adviceWhileUnnamed = adviceWhileUnnamed;
        this.project = project;
        Widgets.styled(this, "companion", "secret-view");
        pause.setOnFinished(event -> refresh());
        port.follow(() -> name.set(port.value().asText("").strip()));
        name.subscribe((before, after) -> {
            setDisable(true);
            pause.playFromStart();
        });
        Parts.whileShown(this, project.localProperty(), backend -> refresh());
    }

    private void refresh() {
        setDisable(false);
        String asked = name.get();
        Optional<BackendViewModel> backend = project.localProperty().getValue();
        Optional<String> objection =
                asked.isEmpty() ? Optional.of(adviceWhileUnnamed) : WorkflowCheck.objectionToSecretName(asked);
        if (objection.isPresent() || backend.isEmpty()) {
            getChildren()
                    .setAll(Parts.advice(
                            objection.orElse("Secrets belong to a local backend. Choose one in the Backend panel.")));
        } else {
            backend.get()
                    .lookUpSecret(
                            asked,
                            state -> {
                                if (asked.equals(name.get())) {
                                    show(backend.get(), asked, state);
                                }
                            },
                            this::showFailure);
        }
    }

    private void show(BackendViewModel backend, String secret, BackendViewModel.SecretState state) {
        Label words = Widgets.label(state.isStored() ? "Has a value" : "No value yet", "secret-state");
        words.setGraphic(
                state.isStored()
                        ? Widgets.icon(Feather.LOCK, "success")
                        : Widgets.icon(Feather.ALERT_TRIANGLE, "warning"));
        getChildren()
                .setAll(Parts.line(
                        words,
                        new Spacer(),
                        Widgets.button(
                                state.isStored() ? "Change…" : "Set Value…",
                                () -> ask(backend, secret, state),
                                "small")));
    }

    private void showFailure(String cause) {
        getChildren().setAll(Widgets.paragraph(cause, "error-text", "advice"));
    }

    private void ask(BackendViewModel backend, String secret, BackendViewModel.SecretState state) {
        PasswordField value = new PasswordField();
        value.setId("secret-value");
        StringProperty objection = new SimpleStringProperty("");
        Sheet sheet = new Sheet("The value of “%s”".formatted(secret), 460)
                .message((state.isEncrypted()
                                ? "It is kept in your keychain"
                                : "No keychain was found, so it is not encrypted. It is kept in a file that only you can read")
                        + ", never in the project. The history hides it.")
                .content(new VBox(8, value, Parts.message(objection, "error-text")))
                .cancellable();
        Consumer<String> store = text -> backend.setSecret(secret, text, sheet.closing(this::refresh), objection::set);
        if (state.isStored()) {
            sheet.action("Remove Value", () -> store.accept(""), "plain");
        }
        sheet.primary("Save", () -> store.accept(value.getText()))
                .disableProperty()
                .bind(value.textProperty().isEmpty());
        sheet.show(this);
    }
}
