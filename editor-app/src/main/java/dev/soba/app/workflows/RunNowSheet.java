package dev.soba.app.workflows;

import atlantafx.base.controls.Spacer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.database.Parts;
import dev.soba.app.properties.code.SourceArea;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.PortType.Syntax;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks for a trigger and its test data, and starts a run. */
public final class RunNowSheet {
    private final RunNowViewModel model;
    private final Dropdown chooser = new Dropdown();
    private final Label advice = Parts.advice("");
    private final SourceArea data = new SourceArea("Test data", Syntax.JSON);
    private final StringProperty objection = new SimpleStringProperty("");
    private Trigger trigger;

    private RunNowSheet(RunNowViewModel model, Trigger first) {
        this.model = model;
        trigger = first;
        choose(first);
    }

    /** The anchor is any node of the window. */
    public static Command command(RunNowViewModel model, Node anchor) {
        return Command.of(
                        "Run Now…",
                        () -> model.likeliest().ifPresent(trigger -> new RunNowSheet(model, trigger).show(anchor)))
                .on("Shortcut+Shift+R")
                .when(model.hasTriggersProperty());
    }

    /** Starts from the input of an earlier run. */
    public static void showWith(RunNowViewModel model, Trigger trigger, JsonNode input, Node anchor) {
        RunNowSheet sheet = new RunNowSheet(model, trigger);
        sheet.data.setText(TestData.textOf(input));
        sheet.show(anchor);
    }

    private void choose(Trigger chosen) {
        trigger = chosen;
        chooser.showChoice(model.titleOf(chosen), Widgets.icon(Feather.ZAP, "tone-data"));
        advice.setText(model.dataOf(chosen).advice());
        data.setText(model.textFor(chosen));
    }

    private void show(Node anchor) {
        chooser.setOnAction(event -> OptionList.showUnder(
                chooser,
                model.triggers().stream()
                        .map(each -> Option.of("", model.titleOf(each), Feather.ZAP, () -> choose(each)))
                        .toList()));
        data.setId("test-data");
        data.setPrefHeight(Math.min(280, anchor.getScene().getHeight() * 0.3));
        data.onTextChange(() -> objection.set(""));
        Button reset = Widgets.button(
                "Reset",
                () -> data.setText(TestData.textOf(model.dataOf(trigger).sample())),
                "quiet",
                "small");
        Sheet sheet = new Sheet("Run now", 560)
                .message("This is a real run: it writes records, sends mail and calls other services.")
                .content(Parts.dressed(new VBox(
                        14,
                        Parts.captioned("Trigger", chooser),
                        new VBox(
                                5,
                                Parts.line(Widgets.label("Test data", "caption"), new Spacer(), reset),
                                data,
                                advice,
                                Parts.message(objection, "error-text")))))
                .cancellable();
        Button run = sheet.primary("Run", () -> {});
        run.setOnAction(event -> {
            run.setDisable(true);
            model.run(trigger, data.text(), sheet::close, reason -> {
                run.setDisable(false);
                objection.set(reason);
                data.focus();
            });
        });
        sheet.show(anchor);
        data.focus();
    }
}
