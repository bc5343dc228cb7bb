package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts nodes at places on the canvas. One that has a parent leaves it. */
public record MoveNodes(String component, Map<String, Position> positions) implements GraphEdit {
    public MoveNodes {
        positions = Map.copyOf(positions);
    }

    @Override
    public String label() {
        return "Move";
    }

    @Override
    public Graph change(Graph graph) {
        Set<String> nested = positions.keySet().stream()
                .filter(id -> graph.parentOf(id).isPresent())
                .collect(Collectors.toSet());
        List<Node> leaving = Trees.outermost(graph, nested);
        Graph detached = Trees.withRoots(
                Trees.without(graph, leaving.stream().map(Node::id).collect(Collectors.toSet())), leaving);
        return detached.withRoots(detached.roots().stream().map(this::place).toList());
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof MoveNodes move
                && move.component.equals(component)
                && move.positions.keySet().equals(positions.keySet());
    }

    private Node place(Node root) {
        Position position = positions.get(root.id());
        return position == null ? root : root.at(position);
    }
}
