package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What is not committed yet, and the form that commits it. */
final class ChangesPage extends VBox {
    ChangesPage(VersionsViewModel versions, ChangesViewModel changes, Steps steps) {
        BooleanSupplier hasCommits =
                () -> !versions.snapshot().committed().extras().isEmpty();
        ChangeList list = new ChangeList(
                changes::goTo,
                line -> Optional.of(styled(
                                Widgets.iconButton(
                                        Feather.ROTATE_CCW, "Discard these changes", () -> steps.discard(line)),
                                "discard"))
                        .filter(button -> hasCommits.getAsBoolean()));
        list.setPlaceholder(Widgets.emptyState(
                Feather.CHECK_CIRCLE,
                "Everything is committed",
                "What you change next shows here, and on the canvas."));
        TextField message = new TextField();
        message.setId("commit-message");
        message.setPromptText("What did you change?");
        Button commit = Widgets.button(
                "Commit",
                () -> steps.commit(
                        message.getText().isBlank()
                                ? changes.suggestedMessage()
                                : message.getText().strip(),
                        message::clear),
                "accent");
        commit.setId("commit");
        commit.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(commit, Priority.ALWAYS);
        message.setOnAction(event -> commit.fire());
        Button discard = Widgets.button("Discard All…", steps::discardAll);
        VBox form = styled(new VBox(8, message, new HBox(8, commit, discard)), "commit-form");
        form.disableProperty().bind(versions.isIdleProperty().map(idle -> !idle));
        changes.pendingProperty().subscribe(pending -> {
            List<ChangeSet.Line> lines = pending.map(ChangeSet::lines).orElse(List.of());
            if (!lines.equals(list.getItems())) {
                list.getItems().setAll(lines);
            }
            Widgets.show(form, !lines.isEmpty());
            Widgets.show(
                    discard,
                    pending.filter(set -> !set.diff().before().extras().isEmpty())
                            .isPresent());
        });
        getChildren().addAll(list, form);
    }
}
