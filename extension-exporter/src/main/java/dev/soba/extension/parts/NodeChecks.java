package dev.soba.extension.parts;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.project.ExtensionContext;
import dev.soba.extension.nodes.ContentFiles;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.extension.nodes.Gestures;
import java.util.ArrayList;
import java.util.List;

/** Settings of nodes that work in the preview, or in an unpacked extension, and would fail its users. */
public final class NodeChecks {
    private static final double SHORTEST_ALARM_MINUTES = 0.5;
    private static final int WAKING_MILLISECONDS = 30_000;

    private NodeChecks() {}

    public static List<Problem> problemsOf(ExtensionParts parts, boolean hasHostPermissions, boolean forFirefox) {
        List<Problem> problems = new ArrayList<>();
        parts.nodes().forEach(node -> {
            String type = node.node().type();
            if (type.equals(ExtensionNodes.ALARM)
                    && (isTooShort(node, "periodMinutes") || isTooShort(node, "delayMinutes"))) {
                problems.add(
                        warning(
                                node,
                                "Once the extension is installed from the store, an alarm waits at least 30 seconds. Set 0.5 minutes or more."));
            }
            if (type.equals(ExtensionNodes.INJECT_SCRIPT)
                    && ContentFiles.injectedBy(node).isEmpty()) {
                problems.add(warning(
                        node, "This node has nothing to inject. Choose a component whose context is Content Script."));
            }
            boolean injects = type.equals(ExtensionNodes.INJECT_SCRIPT) || type.equals(ExtensionNodes.INJECT_CSS);
            if (injects && !hasHostPermissions && !Gestures.precede(node)) {
                problems.add(
                        warning(
                                node,
                                "Without a click on the extension's icon or menu, Chrome allows this only on permitted sites. Add them to the extension's settings."));
            }
            if (forFirefox && type.equals(ExtensionNodes.NOTIFICATION) && isRich(node)) {
                problems.add(warning(
                        node, "Firefox shows only basic notifications, without buttons or Require Interaction."));
            }
        });
        parts.nodesIn(ExtensionContext.BACKGROUND)
                .filter(node -> node.node().type().equals("Timer"))
                .filter(node -> node.value("duration").asDouble()
                                + node.value("startDelay").asDouble()
                        >= WAKING_MILLISECONDS)
                .forEach(node -> problems.add(warning(
                        node, "The worker falls asleep after 30 seconds, and this Delay with it. Use an Alarm.")));
        return problems;
    }

    private static boolean isTooShort(PortContext node, String port) {
        double minutes = node.value(port).asDouble();
        return minutes > 0 && minutes < SHORTEST_ALARM_MINUTES;
    }

    private static boolean isRich(PortContext node) {
        return !node.text("type").equals("basic")
                || node.node().parameters().has("buttons")
                || node.value("requireInteraction").asBoolean();
    }

    private static Problem warning(PortContext node, String message) {
        return Problem.warning(node.ports(), node.component(), node.node(), message);
    }
}
