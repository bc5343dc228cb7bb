package dev.soba.app.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import java.util.stream.Collectors;
import javafx.scene.layout.VBox;

/** What went into one step, and what came of it. Ports have the names that the canvas shows. */
final class StepView extends VBox {
    private final ProjectPorts ports;
    private final StepRecord step;

    StepView(ProjectPorts ports, StepRecord step) {
        this.ports = ports;
        this.step = step;
        getStyleClass().add("step-view");
        if (!step.error().isEmpty()) {
            getChildren().add(Looks.errorBox(step.error()));
        } else if (step.status() == Step.Status.CANCELLED) {
            getChildren().add(Parts.advice("It was still waiting when its run, or its Try, ended."));
        }
        addValues("Inputs", step.inputs(), Plug.INPUT);
        addValues("Outputs", step.outputs(), Plug.OUTPUT);
        if (!step.signals().isEmpty()) {
            getChildren()
                    .add(Parts.captioned(
                            "Fired",
                            Widgets.paragraph(
                                    step.signals().stream()
                                            .map(signal -> nameOf(signal, Plug.OUTPUT))
                                            .collect(Collectors.joining(", ")),
                                    "fired")));
        }
        if (getChildren().isEmpty()) {
            getChildren().add(Parts.advice("No values went in or came out."));
        }
    }

    private void addValues(String caption, JsonNode values, Plug plug) {
        ObjectNode named = JsonNodeFactory.instance.objectNode();
        values.forEachEntry(
                (port, value) -> named.set(named.has(nameOf(port, plug)) ? port : nameOf(port, plug), value));
        if (!named.isEmpty()) {
            getChildren().add(JsonView.captioned(caption, named));
        }
    }

    private String nameOf(String port, Plug plug) {
        return ports.project()
                .component(step.component())
                .flatMap(component -> component
                        .graph()
                        .node(step.nodeId())
                        .flatMap(node -> ports.portsOf(component, node).find(plug, port)))
                .map(Port::displayName)
                .orElse(port);
    }
}
