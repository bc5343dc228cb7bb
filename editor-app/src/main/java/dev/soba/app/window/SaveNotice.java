package dev.soba.app.window;

import static dev.soba.app.ui.Widgets.button;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.session.Autosave;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.SaveStatus;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem.Severity;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Tells how saving goes: in a word while all is well, and in a banner when the user must know or choose. */
record SaveNotice(EditorSession session, Autosave autosave, Runnable openCopy) {
    Label summary() {
        Label label = Widgets.label("", "caption");
        label.textProperty().bind(autosave.statusProperty().map(this::wordsFor));
        return label;
    }

    Node banner() {
        HBox banner = styled(new HBox(), "banner");
        autosave.statusProperty().subscribe(status -> {
            banner.getChildren().clear();
            if (session.project().isFromNewerVersion()) {
                fill(
                        banner,
                        "A newer version of Soba or Noodl made this project. You can look at it and run it, but not change it.");
            } else if (session.isReadOnly()) {
                fill(banner, "This project is open read-only.", button("Open a Copy", openCopy));
            } else {
                explain(banner, status);
            }
            Widgets.show(banner, !banner.getChildren().isEmpty());
        });
        return banner;
    }

    private void explain(HBox banner, SaveStatus status) {
        switch (status.kind()) {
            case FAILED -> fill(banner, "Your changes could not be saved. " + status.detail() + " Soba keeps trying.");
            case CONFLICT ->
                fill(
                        banner,
                        "Another program changed this project while you were editing it.",
                        button("Keep Mine", autosave::keepMine),
                        button("Load Theirs", autosave::takeTheirs));
            case DAMAGED ->
                fill(
                        banner,
                        "Saving is paused, because another program damaged " + status.detail(),
                        button("Save Mine Over It", autosave::keepMine));
            case SAVED, PENDING, RELOADED -> {}
        }
    }

    private String wordsFor(SaveStatus status) {
        if (session.isReadOnly()) {
            return "Read-only";
        }
        return switch (status.kind()) {
            case SAVED -> "All changes saved";
            case PENDING -> "Saving…";
            case RELOADED -> "Reloaded, because the file changed on disk";
            case FAILED, CONFLICT, DAMAGED -> "Not saved";
        };
    }

    private static void fill(HBox banner, String message, Node... actions) {
        banner.getChildren().addAll(Widgets.severityIcon(Severity.WARNING), Widgets.paragraph(message), new Spacer());
        banner.getChildren().addAll(actions);
    }
}
