package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.model.ColorNotation;
import dev.soba.app.properties.model.Gesture;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Json;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** Mixes a colour by shade, hue and opacity, or takes one of the project's colour styles. */
final class ColorPicker extends VBox {
    private static final int WIDTH = 248;
    private static final int MIXER_HEIGHT = 250;
    private static final int STYLE_HEIGHT = 26;
    private static final int STYLES_IN_SIGHT = 8;

    private final ColorNotation notation;
    // Each runs from 0 to 1. They are kept apart from the value, in which a grey has lost its hue.
    private final DoubleProperty hue = new SimpleDoubleProperty();
    private final DoubleProperty saturation = new SimpleDoubleProperty();
    private final DoubleProperty darkness = new SimpleDoubleProperty();
    private final DoubleProperty opacity = new SimpleDoubleProperty();
    private final Swatch pureHue = new Swatch(Color.RED);
    private final Swatch opacities = new Swatch(Color.RED);
    private final Label readout = Widgets.label("", "muted");
    private Gesture drag;

    ColorPicker(ColorNotation notation) {
        this.notation = notation;
        drag = notation.target().startGesture();
        Pane shades = track("shades", saturation, darkness, pureHue, styled(new Pane(), "shading"));
        shades.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> opacity.set(opacity.get() == 0 ? 1 : opacity.get()));
        Color[] rainbow = IntStream.rangeClosed(0, 6)
                .mapToObj(step -> Color.hsb(60 * step, 1, 1))
                .toArray(Color[]::new);
        getStyleClass().add("color-picker-panel");
        getChildren()
                .addAll(
                        shades,
                        track("hues", hue, null, new Swatch(gradient(rainbow))),
                        track("opacities", opacity, null, opacities),
                        readout);
        if (!notation.styles().isEmpty()) {
            getChildren().addAll(Widgets.label("Colour styles", "caption", "strong"), styleList());
        }
        int styles = Math.min(notation.styles().keys().size(), STYLES_IN_SIGHT);
        setPrefSize(WIDTH, MIXER_HEIGHT + (styles == 0 ? 0 : STYLE_HEIGHT * (styles + 1.5)));
        showValue();
    }

    /** An area whose knob sets one share by its place across, and perhaps another by its place down. */
    private Pane track(String styleClass, DoubleProperty across, @Nullable DoubleProperty down, Node... layers) {
        StackPane track = styled(new StackPane(layers), "color-track", styleClass);
        Circle knob = styled(new Circle(6), "knob");
        knob.setManaged(false);
        knob.centerXProperty().bind(track.widthProperty().multiply(across));
        knob.centerYProperty()
                .bind(
                        down == null
                                ? track.heightProperty().divide(2)
                                : track.heightProperty().multiply(down));
        track.getChildren().add(knob);
        track.setOnMouseDragged(mouse -> {
            across.set(share(mouse.getX(), track.getWidth()));
            if (down != null) {
                down.set(share(mouse.getY(), track.getHeight()));
            }
            drag.set(Json.of(ColorNotation.hex(mixed(opacity.get()))));
            repaint();
        });
        track.setOnMousePressed(mouse -> {
            drag = notation.target().startGesture();
            track.getOnMouseDragged().handle(mouse);
        });
        return track;
    }

    private Node styleList() {
        VBox list = new VBox();
        for (String name : notation.styles().keys()) {
            Button style = Widgets.button(name, () -> choose(name), "quiet", "color-style");
            style.setGraphic(new Swatch(notation.colorOf(name).orElse(Color.TRANSPARENT)));
            style.setMinWidth(0);
            list.getChildren().add(style);
        }
        ScrollPane scroller = styled(new ScrollPane(list), "color-styles");
        scroller.setFitToWidth(true);
        scroller.setPrefHeight(0);
        setVgrow(scroller, Priority.ALWAYS);
        return scroller;
    }

    private void choose(String style) {
        notation.target().set(Json.of(style));
        showValue();
    }

    private void showValue() {
        Color color = notation.color().orElse(Color.WHITE);
        hue.set(color.getHue() / 360);
        saturation.set(color.getSaturation());
        darkness.set(1 - color.getBrightness());
        opacity.set(color.getOpacity());
        repaint();
    }

    private void repaint() {
        pureHue.show(Color.hsb(360 * hue.get(), 1, 1));
        opacities.show(gradient(mixed(0), mixed(1)));
        readout.setText("%s  ·  %d%% opaque".formatted(ColorNotation.hex(mixed(1)), Math.round(100 * opacity.get())));
    }

    private Color mixed(double alpha) {
        return Color.hsb(360 * hue.get(), saturation.get(), 1 - darkness.get(), alpha);
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / whole));
    }

    private static Paint gradient(Color... colors) {
        return new LinearGradient(
                0,
                0,
                1,
                0,
                true,
                CycleMethod.NO_CYCLE,
                IntStream.range(0, colors.length)
                        .mapToObj(index -> new Stop(index / (colors.length - 1.0), colors[index]))
                        .toList());
    }
}
