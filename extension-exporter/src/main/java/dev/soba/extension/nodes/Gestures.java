package dev.soba.extension.nodes;

import dev.soba.core.catalogue.PortContext;
import dev.soba.core.project.Connection;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Chrome opens the active tab to an extension only after a click on its toolbar icon or on one of its menu items. */
public final class Gestures {
    private static final Set<String> UNATTENDED = Set.of(
            ExtensionNodes.ALARM, ExtensionNodes.TAB_EVENTS, ExtensionNodes.STORAGE_WATCH, ExtensionNodes.NOTIFICATION);

    private Gestures() {}

    /** Whether such a click comes before the node acts, as far as the wires of its own component tell. */
    public static boolean precede(PortContext node) {
        Project project = node.project();
        Set<String> sources = typesUpstreamOf(node);
        boolean onlyThePopupSends = ContentScript.allIn(project).stream()
                .allMatch(script -> script.matches().isEmpty());
        boolean messaged = sources.contains(ExtensionNodes.RECEIVE_MESSAGE);
        return Collections.disjoint(sources, UNATTENDED)
                && switch (project.contextOf(node.component())) {
                    case POPUP -> true;
                    case BACKGROUND -> messaged ? onlyThePopupSends : sources.contains(ExtensionNodes.CONTEXT_MENU);
                    case OPTIONS, CONTENT -> false;
                };
    }

    private static Set<String> typesUpstreamOf(PortContext node) {
        Graph graph = node.component().graph();
        List<String> ids = new ArrayList<>(List.of(node.node().id()));
        for (int next = 0; next < ids.size(); next++) {
            for (Connection wire : graph.connectionsOf(ids.get(next))) {
                if (!ids.contains(wire.fromId())) {
                    ids.add(wire.fromId());
                }
            }
        }
        return ids.stream()
                .flatMap(id -> graph.node(id).stream())
                .map(Node::type)
                .collect(Collectors.toSet());
    }
}
