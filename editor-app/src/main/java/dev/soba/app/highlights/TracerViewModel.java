package dev.soba.app.highlights;

import dev.soba.app.session.EditorSession;
import dev.soba.core.lineage.Trail;
import dev.soba.core.lineage.WireChain;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lights the chain of wires that the selected one is part of, and walks along it. */
final class TracerViewModel {
    private final EditorSession session;
    private final HighlightsViewModel highlights;
    private List<Connection> chain = List.of();
    private Optional<Graph> traced = Optional.empty();

    TracerViewModel(EditorSession session, HighlightsViewModel highlights) {
        this.session = session;
        this.highlights = highlights;
        session.stateProperty().subscribe(state -> follow());
    }

    /** Selects a wire of the selected node: one that leaves it, if there is one. */
    void startAtNode() {
        firstWire().ifPresent(wire -> session.reveal(session.selection().withWire(wire)));
    }

    Optional<Connection> firstWire() {
        return session.selectedNode()
                .flatMap(node -> session.component().orElseThrow().graph().connectionsOf(node.id()).stream()
                        .min(Comparator.comparing(wire -> !wire.fromId().equals(node.id()))));
    }

    /** Goes to the next wire, or with -1 to the one before. Says whether there is a trace. */
    boolean step(int direction) {
        if (!chain.isEmpty()) {
            int index = Math.floorMod(chain.indexOf(session.selection().wire()) + direction, chain.size());
            session.reveal(session.selection().withWire(chain.get(index)));
        }
        return !chain.isEmpty();
    }

    private void follow() {
        Connection wire = session.selection().wire();
        Optional<Graph> graph = session.component().map(Component::graph);
        if (wire == null) {
            chain = List.of();
            highlights.dismiss(Channel.TRACE);
        } else if (!chain.contains(wire) || !graph.equals(traced)) {
            traced = graph;
            chain = WireChain.through(graph.orElseThrow(), wire);
            Trail trail = new Trail(Map.of(), Map.of(session.selection().component(), Set.copyOf(chain)), Map.of());
            highlights.show(new Highlight(Channel.TRACE, highlights.nameOf(wire), trail));
        }
    }
}
