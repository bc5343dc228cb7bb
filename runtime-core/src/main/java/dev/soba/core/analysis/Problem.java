package dev.soba.core.analysis;

import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wrong with a project, and where.
 *
 * @param nodeName what people call the node
 * @param message what happened and how to mend it
 */
public record Problem(
        Severity severity,
        @Nullable String component,
        @Nullable String nodeId,
        @Nullable String nodeName,
        String message) {

    public enum Severity {
        /** Stops an export. */
        ERROR,
        /** The app runs, but a part of it does not do what it seems to. */
        WARNING
    }

    public static Problem ofProject(Severity severity, String message) {
        return new Problem(severity, null, null, null, message);
    }

    public static Problem warning(ProjectPorts ports, Component component, Node node, String message) {
        return new Problem(Severity.WARNING, component.name(), node.id(), ports.captionOf(node), message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The component and node in words; empty for a problem of the whole project. */
    public String place() {
        if (component == null) {
            return "";
        }
        return nodeName == null ? component : component + " › " + nodeName;
    }
}
