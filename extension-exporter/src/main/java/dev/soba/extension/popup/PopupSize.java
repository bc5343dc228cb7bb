package dev.soba.extension.popup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Chrome makes a popup as large as its content, so an app that fills its window would collapse to nothing.
 *
 * @param setsWidth whether the root node has a width of its own, in pixels or from its content
 */
public record PopupSize(boolean setsWidth, boolean setsHeight, boolean scrolls) {
    private static final int WIDTH = 400;
    /** The most that Chrome allows. */
    private static final int HEIGHT = 600;

    public static PopupSize of(ProjectPorts ports) {
        boolean scrolls = ports.project().settings().get("bodyScroll").asBoolean();
        return ports.project()
                .rootComponent()
                .flatMap(root -> outermostBox(ports, root, new HashSet<>()))
                .filter(box -> ports.valueOf(box, "position").asText().equals("relative"))
                .map(box -> new PopupSize(
                        sets(ports, box, "width", "contentWidth"),
                        sets(ports, box, "height", "contentHeight"),
                        scrolls))
                .orElse(new PopupSize(false, false, scrolls));
    }

    public String css() {
        return "body{width:max-content}.soba-app{position:relative!important;width:%s;height:%s;min-height:%s!important}"
                .formatted(
                        setsWidth ? "max-content" : WIDTH + "px",
                        setsHeight || scrolls ? "auto" : HEIGHT + "px",
                        setsHeight ? "0" : HEIGHT + "px");
    }

    private static Optional<Node> outermostBox(ProjectPorts ports, Component component, Set<String> entered) {
        return ports.visualRootOf(component)
                .flatMap(root -> root.isInstance() && entered.add(root.type())
                        ? ports.project().component(root.type()).flatMap(inner -> outermostBox(ports, inner, entered))
                        : Optional.of(root));
    }

    private static boolean sets(ProjectPorts ports, Node box, String side, String fittingMode) {
        String mode = ports.valueOf(box, "sizeMode").asText();
        JsonNode size = ports.valueOf(box, side);
        return mode.equals("contentSize")
                || mode.equals(fittingMode)
                || size.path("unit").asText().equals("px");
    }
}
