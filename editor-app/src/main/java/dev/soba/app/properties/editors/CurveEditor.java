package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.properties.model.Curve;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Picker;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A transition in a few words. It opens a picker with the curve's handles, presets and times. */
final class CurveEditor extends Dropdown {
    private final PortViewModel target;

    CurveEditor(PortViewModel target) {
        this.target = target;
        target.follow(this::refresh);
        setOnAction(event -> showPicker());
    }

    private void refresh() {
        JsonNode value = target.value();
        if (value.isObject()) {
            Curve curve = Curve.of(value);
            showChoice(
                    value.path("dur").asInt() + " ms, "
                            + curve.preset().map(Curve.Preset::label).orElse("Custom"),
                    CurvePlot.thumbnail(curve, 12));
        } else {
            showChoice("", null);
        }
    }

    private void showPicker() {
        if (!target.value().isObject()) {
            target.set(Curve.USUAL);
        }
        HBox presets = new HBox(6);
        for (Curve.Preset preset : Curve.Preset.values()) {
            Button button = Widgets.button("", () -> target.set(preset.curve().into(target.value())), "curve-preset");
            button.setGraphic(CurvePlot.thumbnail(preset.curve(), 18));
            target.follow(
                    () -> Widgets.toggleClass(button, "lit", preset.curve().equals(Curve.of(target.value()))));
            presets.getChildren().add(Widgets.hinted(button, preset.label()));
        }
        VBox picker = styled(
                new VBox(new CurvePlot(target), presets, new HBox(10, time("dur", "Duration"), time("delay", "Delay"))),
                "curve-picker");
        picker.setPrefSize(248, 344);
        new Picker(this).show(picker);
        picker.requestFocus();
    }

    private Node time(String key, String name) {
        Label label = Widgets.label(name + " in ms", "caption");
        NumberEditor field = new NumberEditor(
                target.member(Port.input(key, PortType.NUMBER).labelled(name).byDefault(0)), label);
        VBox column = new VBox(4, label, field);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }
}
