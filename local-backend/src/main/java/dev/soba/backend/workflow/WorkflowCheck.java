package dev.soba.backend.workflow;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Deployment.Entry;
import dev.soba.backend.workflow.services.Secrets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.engine.ComponentPlan;
import dev.soba.core.nodes.backend.ServiceLimits;
import dev.soba.core.nodes.script.ScriptSyntax;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds what would keep a project's server components from working, without running them. Safe to use from any thread. */
public final class WorkflowCheck {
    private final ScriptSyntax syntax = new ScriptSyntax();

    /** They are warnings, as the app can be exported without its workflows. */
    public List<Problem> problemsOf(ProjectPorts ports) {
        Deployment deployment = new Deployment(ports);
        List<Problem> problems = new ArrayList<>();
        for (ComponentPlan plan : deployment.program().components()) {
            Component component = ports.project().component(plan.name()).orElseThrow();
            for (Node node : component.graph().nodes()) {
                Stream.concat(faultsOf(ports, component, plan, node), settingFaultsOf(ports, node).stream())
                        .forEach(fault -> problems.add(Problem.warning(ports, component, node, fault)));
            }
        }
        Map<String, Entry> taken = new HashMap<>();
        for (Entry entry : deployment.entries()) {
            addressOf(entry)
                    .map(address -> taken.putIfAbsent(address, entry))
                    .ifPresent(first -> problems.add(new Problem(
                            Problem.Severity.WARNING,
                            entry.component().name(),
                            entry.node().id(),
                            entry.node().label(),
                            "Another trigger, in “%s”, has the same address and gets all the calls."
                                    .formatted(first.name()))));
        }
        return problems;
    }

    private Stream<String> faultsOf(ProjectPorts ports, Component component, ComponentPlan plan, Node node) {
        List<String> faults = plan.faults().stream()
                .filter(fault -> fault.nodeId().equals(node.id()))
                .map(fault -> "%s Until that is mended, “%s” fails each time."
                        .formatted(fault.message(), component.shortName()))
                .toList();
        if (!faults.isEmpty()) {
            return faults.stream();
        }
        if (node.isInstance()) {
            return ports.project().component(node.type()).filter(used -> !used.isServerSide()).stream()
                    .map(
                            used ->
                                    "This component belongs to the app, so a workflow cannot use it. Move it to the server's components.");
        }
        return ports.typeOf(node).stream()
                .flatMap(type -> type.is(NodeType.Trait.RUNS_ON_SERVER)
                        ? Stream.concat(
                                scriptFaultsOf(type, node),
                                type.is(NodeType.Trait.NEEDS_BACKEND)
                                        ? ServiceLimits.warningsOf(new PortContext(ports, component, node)).stream()
                                        : Stream.empty())
                        : Stream.of("This node does not run on a server, so it is left out."));
    }

    private Stream<String> scriptFaultsOf(NodeType type, Node node) {
        return type.browserCode().stream()
                .flatMap(code -> code.scripts().entrySet().stream())
                .flatMap(port -> node
                        .parameters()
                        .text(port.getKey())
                        .filter(text -> !text.isBlank())
                        .map(port.getValue())
                        .flatMap(syntax::faultOf)
                        .stream())
                .map("The script has a syntax error, so this node fails (%s)."::formatted);
    }

    private static Optional<String> settingFaultsOf(ProjectPorts ports, Node node) {
        UnaryOperator<String> text =
                port -> ports.valueOf(node, port).asText("").strip();
        return switch (node.type()) {
            case TriggerNodes.SCHEDULE -> scheduleFault(text.apply("cron"), text.apply("timezone"));
            case TriggerNodes.DATABASE_CHANGE ->
                Optional.of("Choose the table whose changes start this workflow.")
                        .filter(advice -> text.apply("collection").isEmpty());
            case TriggerNodes.WEBHOOK ->
                Optional.of(text.apply("secret"))
                        .filter(name -> !name.isEmpty())
                        .flatMap(WorkflowCheck::objectionToSecretName);
            case WorkflowNodes.SECRET -> objectionToSecretName(text.apply("name"));
            default -> Optional.empty();
        };
    }

    public static Optional<String> objectionToSecretName(String name) {
        return Secrets.isName(name)
                ? Optional.empty()
                : Optional.of(
                        "Name the secret with up to 64 letters, digits, dashes and underscores, such as stripe-key.");
    }

    private static Optional<String> scheduleFault(String cron, String zone) {
        try {
            Cron.of(cron, zone);
            return Optional.empty();
        } catch (RefusedException mistake) {
            return Optional.of(String.valueOf(mistake.getMessage()));
        }
    }

    private static Optional<String> addressOf(Entry entry) {
        return switch (entry.kind()) {
            case REQUEST -> Optional.of(entry.name());
            case WEBHOOK ->
                Optional.of(entry.text("method") + " "
                                + TriggerRoutes.webhookPath(entry.component().name(), entry.text("path")))
                        .filter(address -> entry.isEnabled());
            default -> Optional.empty();
        };
    }
}
