package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import atlantafx.base.controls.ToggleSwitch;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The small views that the panel, the launcher and the backend's sheet share. */
public final class Parts {
    private static final String HIDDEN = "•".repeat(16);

    private Parts() {}

    public static <T extends Parent> T dressed(T view) {
        view.getStylesheets().add(Theme.stylesheet(Parts.class, "database.css"));
        return styled(view, "backend-view");
    }

    public static HBox line(Node... parts) {
        return styled(new HBox(parts), "line");
    }

    public static VBox captioned(String caption, Node... content) {
        VBox box = new VBox(5, label(caption, "caption"));
        box.getChildren().addAll(content);
        return box;
    }

    /** A captioned field that shares the width of its row with the other wide ones. */
    static Node wide(String caption, Node field) {
        VBox box = captioned(caption, field);
        box.setPrefWidth(0);
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    public static Label advice(String text) {
        return paragraph(text, "muted", "advice");
    }

    /** A line that takes room only while it has text. */
    public static Label message(ObservableValue<String> text, String... styleClasses) {
        Label message = paragraph("", styleClasses);
        message.textProperty().bind(text);
        message.textProperty().subscribe(now -> Widgets.show(message, !now.isEmpty()));
        return styled(message, "advice");
    }

    public static Region dot(Status status) {
        return styled(new Region(), "status-dot", status.phase().name().toLowerCase(Locale.ROOT));
    }

    static Button startOrStop(BackendViewModel backend) {
        Status status = backend.status();
        Button button = status.isOn() ? Widgets.button("Stop", backend::stop) : Widgets.button("Start", backend::start);
        button.setDisable(status.phase() == Phase.STOPPING);
        return styled(button, "small", "start-or-stop");
    }

    public static Node fact(String name, String value) {
        Label text = label(value);
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return captioned(name, styled(line(text, new Spacer(), copier(name, value)), "fact"));
    }

    public static Node secret(String name, String value) {
        Label text = label(HIDDEN, "secret");
        ToggleButton reveal = Widgets.hinted(
                styled(new ToggleButton(null, Widgets.icon(Feather.EYE)), "quiet", "icon-only"), "Show or hide");
        text.textProperty().bind(reveal.selectedProperty().map(shown -> shown ? value : HIDDEN));
        return captioned(name, styled(line(text, new Spacer(), reveal, copier(name, value)), "fact"));
    }

    public static Node toggle(String text, boolean on, Consumer<Boolean> onChange) {
        ToggleSwitch toggle = new ToggleSwitch();
        toggle.setAccessibleText(text);
        toggle.setSelected(on);
        toggle.selectedProperty().subscribe((before, now) -> onChange.accept(now));
        return line(label(text), new Spacer(), toggle);
    }

    public static String counted(long count, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String moment(Instant instant) {
        return DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH)
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    /** Follows a value only while the view is in a window, so that a backend does not keep closed views alive. */
    public static <T> void whileShown(Node view, ObservableValue<T> value, Consumer<T> show) {
        value.when(view.sceneProperty().map(scene -> true).orElse(false)).subscribe(show);
    }

    public static Button copier(String name, String value) {
        Button copy = Widgets.iconButton(
                Feather.COPY, "Copy the " + name.toLowerCase(Locale.ROOT), () -> Widgets.copyText(value));
        copy.addEventHandler(ActionEvent.ACTION, event -> copy.setGraphic(Widgets.icon(Feather.CHECK, "success")));
        copy.setOnMouseExited(event -> copy.setGraphic(Widgets.icon(Feather.COPY)));
        return copy;
    }
}
