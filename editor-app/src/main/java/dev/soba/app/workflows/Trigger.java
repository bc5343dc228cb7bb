package dev.soba.app.workflows;

import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.TriggerKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;

/** A node of the project that can start a workflow. */
public record Trigger(String component, Node node, TriggerKind kind) {
    public static List<Trigger> allIn(Project project) {
        return project.components().stream()
                .flatMap(component -> allIn(component).stream())
                .toList();
    }

    static List<Trigger> allIn(Component component) {
        return !component.isServerSide()
                ? List.of()
                : component.graph().nodes().stream()
                        .flatMap(
                                node -> TriggerKind.ofNodeType(node.type())
                                        .map(kind -> new Trigger(component.name(), node, kind))
                                        .stream())
                        .toList();
    }

    public static Optional<Trigger> of(RunDetail run, Project project) {
        return project.component(run.summary().workflow()).stream()
                .flatMap(component -> allIn(component).stream())
                .filter(trigger -> trigger.node.id().equals(run.triggerNode()))
                .findFirst();
    }

    String text(String port) {
        return node.parameters().text(port).orElse("").strip();
    }
}
