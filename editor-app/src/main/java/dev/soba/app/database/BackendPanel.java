package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows whether the backend runs and where. */
public final class BackendPanel extends VBox {
    private final BackendViewModel model;
    private final VBox body = styled(new VBox(), "backend-body");

    public BackendPanel(BackendViewModel model) {
        this.model = model;
        styled(this, "panel").getStylesheets().add(stylesheet());
        getChildren().addAll(Widgets.panelHeader("Backend"), body);
        model.statusProperty().subscribe(this::show);
    }

    /** The status in one line, for the foot of the window. */
    public Button summary(Runnable onClick) {
        Button summary = Widgets.button("", onClick, "quiet", "backend-summary");
        summary.getStylesheets().add(stylesheet());
        summary.setFocusTraversable(false);
        model.statusProperty().subscribe(status -> {
            summary.setGraphic(dotOf(status));
            summary.setText(
                    status.phase() == Phase.RUNNING
                            ? "Backend at " + status.detail()
                            : "Backend " + wordOf(status).toLowerCase(Locale.ROOT));
        });
        return summary;
    }

    private void show(Status status) {
        boolean running = status.phase() == Phase.RUNNING;
        Button toggle = running ? Widgets.button("Stop", model::stop) : Widgets.button("Start", model::start);
        toggle.setDisable(status.phase() == Phase.STARTING || status.phase() == Phase.STOPPING);
        body.getChildren()
                .setAll(styled(new HBox(dotOf(status), label(wordOf(status), "strong"), new Spacer(), toggle), "line"));
        if (running) {
            body.getChildren()
                    .addAll(
                            fact("Address", status.detail()),
                            paragraph(
                                    "Send a record to /api/ and a table name. The table is made for you. Only this computer can connect.",
                                    "muted"));
        } else if (status.phase() == Phase.FAILED) {
            body.getChildren().add(paragraph(status.detail(), "error-text"));
        }
        body.getChildren().add(fact("Data folder", model.dataFolder().toString()));
    }

    private static Node fact(String name, String value) {
        Label text = label(value);
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Button copy = Widgets.iconButton(Feather.COPY, "Copy " + value, () -> Widgets.copyText(value));
        return new VBox(5, label(name, "caption"), styled(new HBox(text, new Spacer(), copy), "line", "fact"));
    }

    private static Node dotOf(Status status) {
        return styled(new Region(), "status-dot", status.phase().name().toLowerCase(Locale.ROOT));
    }

    private static String wordOf(Status status) {
        return switch (status.phase()) {
            case STOPPED -> "Stopped";
            case STARTING -> "Starting…";
            case RUNNING -> "Running";
            case STOPPING -> "Stopping…";
            case FAILED -> "Could not start";
        };
    }

    private static String stylesheet() {
        return Theme.stylesheet(BackendPanel.class, "database.css");
    }
}
