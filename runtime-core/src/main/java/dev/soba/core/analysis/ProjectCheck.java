package dev.soba.core.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The checks that hold for every target: unknown types, dead wires, and missing files and components. */
public final class ProjectCheck {
    private static final Pattern ADDRESS = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+.-]+:|//)");

    private final ProjectPorts ports;
    private final Predicate<String> assetExists;
    private final List<Problem> problems = new ArrayList<>();

    private ProjectCheck(ProjectPorts ports, Predicate<String> assetExists) {
        this.ports = ports;
        this.assetExists = assetExists;
    }

    /** Checks a project, given a test of whether its folder has a file at a relative path. */
    public static List<Problem> problemsOf(ProjectPorts ports, Predicate<String> assetExists) {
        ProjectCheck check = new ProjectCheck(ports, assetExists);
        check.checkSharedFonts();
        ports.project().components().forEach(check::checkComponent);
        return check.problems.stream().distinct().toList();
    }

    /** The same for some nodes. The fault of a wire counts for the node at which it ends, if that is there. */
    public static List<Problem> problemsAt(
            ProjectPorts ports, Predicate<String> assetExists, Component component, List<Node> nodes) {
        ProjectCheck check = new ProjectCheck(ports, assetExists);
        Graph graph = component.graph();
        for (Node node : nodes) {
            check.checkNode(component, node);
            graph.connectionsOf(node.id()).stream()
                    .filter(wire -> wire.toId().equals(node.id())
                            || graph.node(wire.toId()).isEmpty())
                    .forEach(wire -> check.checkWire(component, wire));
        }
        return check.problems;
    }

    private void checkSharedFonts() {
        ports.project().textStyles().forEach((name, style) -> {
            String font = style.path("fontFamily").asText();
            if (isMissingFile(ValueKind.FONT, font)) {
                problems.add(Problem.ofProject(
                        Severity.WARNING,
                        "The text style “%s” uses the font “%s”, which is not in the project folder."
                                .formatted(name, font)));
            }
        });
    }

    private void checkComponent(Component component) {
        Set<String> ids = new HashSet<>();
        for (Node node : component.graph().nodes()) {
            if (!ids.add(node.id())) {
                warn(component, node, "Another node here has the same id. Copy this one and delete the original.");
            }
            checkNode(component, node);
        }
        component.graph().connections().forEach(wire -> checkWire(component, wire));
    }

    private void checkNode(Component component, Node node) {
        if (ports.typeOf(node).isEmpty()) {
            warn(component, node, describeUnknown(node));
        } else {
            node.parameters()
                    .forEach((name, value) -> ports.portsOf(component, node)
                            .find(Plug.INPUT, name)
                            .filter(port -> ports.isShown(node, port))
                            .ifPresent(port -> checkValue(component, node, port, value)));
        }
    }

    private static String describeUnknown(Node node) {
        return node.isInstance()
                ? "The component “%s” does not exist, so this node is left out. Restore the component or delete the node."
                        .formatted(node.type())
                : "Soba does not know the node type “%s”. The node stays in the project, but does not run."
                        .formatted(node.type());
    }

    private void checkValue(Component component, Node node, Port port, JsonNode value) {
        ValueKind kind = port.type().kind();
        if (isMissingFile(kind, value.asText())) {
            warn(
                    component,
                    node,
                    "The file “%s” is not in the project folder. Put it there, or choose another for “%s”."
                            .formatted(value.asText(), port.displayName()));
        } else if (kind == ValueKind.COMPONENT && value.isTextual()) {
            checkReference(component, node, port, value.asText());
        } else if (kind == ValueKind.PAGES) {
            value.path("routes").forEach(route -> checkReference(component, node, port, route.asText()));
        }
    }

    private void checkReference(Component component, Node node, Port port, String name) {
        if (!name.isEmpty() && ports.type(name).isEmpty()) {
            warn(
                    component,
                    node,
                    "The component “%s” does not exist. Choose another for “%s”.".formatted(name, port.displayName()));
        }
    }

    private boolean isMissingFile(ValueKind kind, String value) {
        boolean namesFile = kind == ValueKind.FONT
                ? value.contains(".")
                : (kind == ValueKind.IMAGE || kind == ValueKind.SOURCE) && !value.isBlank();
        return namesFile && !ADDRESS.matcher(value).find() && !assetExists.test(value);
    }

    private void checkWire(Component component, Connection wire) {
        WireCheck.faultOf(ports, component, wire).ifPresent(fault -> {
            String message = fault + " The wire does nothing, and can be deleted.";
            problems.add(component
                    .graph()
                    .node(wire.toId())
                    .or(() -> component.graph().node(wire.fromId()))
                    .map(node -> Problem.warning(ports, component, node, message))
                    .orElseGet(() -> new Problem(Severity.WARNING, component.name(), null, null, message)));
        });
    }

    private void warn(Component component, Node node, String message) {
        problems.add(Problem.warning(ports, component, node, message));
    }
}
