package dev.soba.backend.workflow.run;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.workflow.nodes.Behaviours;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.engine.ComponentPlan;
import dev.soba.core.engine.NodePlan;
import dev.soba.core.engine.Program;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One version of a project's workflows. */
public final class Deployment {
    private final Project project;
    private final Program program;
    private final List<Entry> entries;
    private final Map<String, Entry> functions = new HashMap<>();

    /** A trigger node, through which a workflow is entered. */
    public record Entry(ComponentPlan component, NodePlan node, TriggerKind kind) {
        public String name() {
            return Component.workflowName(component.name());
        }

        public String text(String port) {
            return Values.textOrEmpty(node.parameter(port)).strip();
        }

        public boolean isEnabled() {
            return !node.parameter("enabled").equals(false);
        }

        public Launch launch(JsonNode input, int depth, boolean awaited) {
            return new Launch(component.name(), node.id(), kind, input, depth, awaited);
        }
    }

    public Deployment(ProjectPorts ports) {
        project = ports.project();
        program = Program.compile(ports, Component::isServerSide, Behaviours.all());
        entries = program.components().stream()
                .flatMap(component -> component.nodes().stream()
                        .flatMap(node ->
                                TriggerKind.ofNodeType(node.type())
                                        .map(kind -> new Entry(component, node, kind))
                                        .stream()))
                .toList();
        entries(TriggerKind.REQUEST).forEach(entry -> functions.putIfAbsent(entry.name(), entry));
    }

    public Project project() {
        return project;
    }

    public Program program() {
        return program;
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Entry> entries(TriggerKind kind) {
        return entries.stream().filter(entry -> entry.kind() == kind).toList();
    }

    public Optional<Entry> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }

    public Stream<NodePlan> nodes() {
        return program.components().stream().flatMap(component -> component.nodes().stream());
    }

    /** The names that Secret and Webhook nodes ask for. */
    public List<String> secretNames() {
        return nodes().filter(node ->
                        node.type().equals(WorkflowNodes.SECRET) || node.type().equals(TriggerNodes.WEBHOOK))
                .map(node -> Values.textOrEmpty(
                                node.parameter(node.type().equals(WorkflowNodes.SECRET) ? "name" : "secret"))
                        .strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
