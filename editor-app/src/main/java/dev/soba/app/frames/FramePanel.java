package dev.soba.app.frames;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.edit.ChangeFrame;
import dev.soba.core.project.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows and edits the selected frame. It is visible only while there is one. */
public final class FramePanel extends VBox {
    private final EditorSession session;
    private final TextArea text = styled(new TextArea(), "frame-text");
    private final List<Consumer<Frame>> followers = new ArrayList<>();
    private boolean following;

    /** The actions become buttons under the settings. */
    public FramePanel(EditorSession session, List<Command> actions) {
        this.session = session;
        text.setWrapText(true);
        text.setPrefRowCount(3);
        text.setPromptText("A title, and what these nodes do");
        bind("Frame Text", text.textProperty(), Frame::text, Frame::withText);
        FlowPane tints = styled(new FlowPane(), "frame-tints");
        tints.getChildren()
                .setAll(List.copyOf(
                        choice("Frame Colour", Frame.Tint.values(), Frame::tint, Frame::withTint, FramePanel::swatch)
                                .getChildren()));
        VBox form = styled(
                new VBox(
                        text,
                        row("Colour", tints),
                        row(
                                "Text size",
                                choice(
                                        "Frame Text Size",
                                        Frame.TextSize.values(),
                                        Frame::textSize,
                                        Frame::withTextSize,
                                        size -> new ToggleButton(
                                                switch (size) {
                                                    case SMALL -> "S";
                                                    case MEDIUM -> "M";
                                                    case LARGE -> "L";
                                                    case EXTRA_LARGE -> "XL";
                                                }))),
                        row(
                                "Border",
                                choice(
                                        "Frame Border",
                                        Frame.Border.values(),
                                        Frame::border,
                                        Frame::withBorder,
                                        border -> new ToggleButton(
                                                switch (border) {
                                                    case SOLID -> "Solid";
                                                    case DASHED -> "Dashed";
                                                    case NONE -> "None";
                                                }))),
                        row(
                                "Fill",
                                slider(
                                        "Frame Fill",
                                        100,
                                        "%",
                                        frame -> 100 * frame.opacity(),
                                        (frame, percent) -> frame.withOpacity(percent / 100))),
                        row("Corners", slider("Frame Corners", 40, "", Frame::radius, Frame::withRadius)),
                        styled(
                                new VBox(actions.stream()
                                        .map(FramePanel::buttonFor)
                                        .toArray(Button[]::new)),
                                "frame-actions")),
                "frame-form");
        form.setDisable(session.isReadOnly());
        styled(this, "panel", "frame-panel").getStylesheets().add(Theme.stylesheet(FramePanel.class, "frames.css"));
        getChildren().addAll(Widgets.panelHeader("Frame"), Widgets.scrolling(form));
        session.stateProperty().subscribe(state -> follow());
    }

    public void editText() {
        text.requestFocus();
        text.selectAll();
    }

    private void follow() {
        Optional<Frame> frame = session.selectedFrame();
        Widgets.show(this, frame.isPresent());
        following = true;
        frame.ifPresent(shown -> followers.forEach(follower -> follower.accept(shown)));
        following = false;
    }

    private <T> void bind(
            String label, Property<T> property, Function<Frame, T> read, BiFunction<Frame, T, Frame> write) {
        followers.add(frame -> {
            if (!read.apply(frame).equals(property.getValue())) {
                property.setValue(read.apply(frame));
            }
        });
        property.subscribe((before, now) -> session.selectedFrame()
                .filter(frame -> !following)
                .ifPresent(frame -> session.refine(new ChangeFrame(
                        label,
                        session.selection().component(),
                        session.selection().frame().orElseThrow(),
                        write.apply(frame, now)))));
    }

    private <T> HBox choice(
            String label,
            T[] values,
            Function<Frame, T> read,
            BiFunction<Frame, T, Frame> write,
            Function<T, ToggleButton> buttonOf) {
        ObjectProperty<T> chosen = new SimpleObjectProperty<>(values[0]);
        bind(label, chosen, read, write);
        return Widgets.segments(List.of(values), chosen, buttonOf);
    }

    private HBox slider(
            String label,
            double most,
            String unit,
            ToDoubleFunction<Frame> read,
            BiFunction<Frame, Double, Frame> write) {
        Slider slider = styled(new Slider(0, most, 0), "small");
        slider.setBlockIncrement(1);
        slider.setAccessibleText(label);
        slider.setPrefWidth(100);
        this.<Number>bind(
                label,
                slider.valueProperty(),
                read::applyAsDouble,
                (frame, value) -> write.apply(frame, Math.rint(value.doubleValue())));
        Label number = Widgets.label("", "muted", "frame-number");
        number.textProperty().bind(slider.valueProperty().map(value -> Math.round(value.doubleValue()) + unit));
        HBox.setHgrow(slider, Priority.ALWAYS);
        return styled(new HBox(slider, number), "frame-row");
    }

    private static ToggleButton swatch(Frame.Tint tint) {
        return Widgets.hinted(
                styled(new ToggleButton(null, Widgets.dot(FrameBox.tokenOf(tint))), "frame-tint"), tint.label());
    }

    private static HBox row(String name, Region control) {
        HBox.setHgrow(control, Priority.ALWAYS);
        return styled(new HBox(Widgets.label(name, "muted", "frame-label"), control), "frame-row");
    }

    private static Button buttonFor(Command command) {
        Button button = Widgets.button("", command::run);
        button.textProperty().bind(command.label());
        button.disableProperty().bind(command.enabled().map(on -> !on));
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
