package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The nodes and wires of one component. Immutable; an index is built on the first look-up. */
public final class Graph {
    private final List<Node> roots;
    private final List<Connection> connections;
    private final Fields extras;
    private volatile @Nullable Index index;
    private volatile @Nullable Map<String, List<Connection>> wiresByNode;

    public Graph(List<Node> roots, List<Connection> connections, Fields extras) {
        this.roots = List.copyOf(roots);
        this.connections = List.copyOf(connections);
        this.extras = extras;
    }

    public static Graph of(List<Node> roots, List<Connection> connections) {
        // The empty lists make a save write both keys, which Noodl expects.
        Fields extras = Fields.EMPTY.with("roots", Json.array(List.of())).with("connections", Json.array(List.of()));
        return new Graph(roots, connections, extras);
    }

    /** Every node without a parent, logic included. */
    public List<Node> roots() {
        return roots;
    }

    public List<Connection> connections() {
        return connections;
    }

    public Fields extras() {
        return extras;
    }

    /** Every node in file order, parents before children. */
    public List<Node> nodes() {
        return index().nodes();
    }

    public Optional<Node> node(String id) {
        return Optional.ofNullable(index().byId().get(id));
    }

    public boolean hasUniqueIds() {
        return index().byId().size() == nodes().size();
    }

    public Optional<Node> parentOf(String id) {
        return Optional.ofNullable(index().parents().get(id));
    }

    /** The wires that start or end at a node. */
    public List<Connection> connectionsOf(String id) {
        return List.copyOf(wiresByNode().getOrDefault(id, List.of()));
    }

    public Graph withRoots(List<Node> newRoots) {
        Graph changed = new Graph(newRoots, connections, extras);
        changed.wiresByNode = wiresByNode;
        return changed;
    }

    public Graph withConnections(List<Connection> newConnections) {
        Graph changed = new Graph(roots, newConnections, extras);
        changed.index = index;
        return changed;
    }

    public Graph withExtras(Fields newExtras) {
        Graph changed = new Graph(roots, connections, newExtras);
        changed.index = index;
        changed.wiresByNode = wiresByNode;
        return changed;
    }

    /** The frames in file order, by which they are known. */
    public List<Frame> frames() {
        return extras.get(Frame.KEY)
                .valueStream()
                .map(Fields::of)
                .map(Frame::new)
                .toList();
    }

    public Graph withFrames(List<Frame> frames) {
        return frames.equals(frames())
                ? this
                : withExtras(extras.with(
                        Frame.KEY,
                        Json.array(frames.stream()
                                .map(frame -> frame.fields().toJson())
                                .toList())));
    }

    /** Changes every node, children before their parent. Nodes that stay the same are shared. */
    public Graph mapNodes(UnaryOperator<Node> change) {
        List<Node> changed = map(roots, change);
        return changed.equals(roots) ? this : withRoots(changed);
    }

    public Graph updateNode(String id, UnaryOperator<Node> change) {
        return mapNodes(node -> node.id().equals(id) ? change.apply(node) : node);
    }

    private static List<Node> map(List<Node> nodes, UnaryOperator<Node> change) {
        List<Node> changed = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            List<Node> children = node.children().isEmpty() ? node.children() : map(node.children(), change);
            changed.add(change.apply(children.equals(node.children()) ? node : node.withChildren(children)));
        }
        return changed;
    }

    private Map<String, List<Connection>> wiresByNode() {
        Map<String, List<Connection>> built = wiresByNode;
        if (built == null) {
            built = new HashMap<>(2 * connections.size());
            for (Connection wire : connections) {
                built.computeIfAbsent(wire.fromId(), id -> new ArrayList<>()).add(wire);
                if (!wire.toId().equals(wire.fromId())) {
                    built.computeIfAbsent(wire.toId(), id -> new ArrayList<>()).add(wire);
                }
            }
            wiresByNode = built;
        }
        return built;
    }

    private Index index() {
        Index built = index;
        if (built == null) {
            built = Index.of(roots);
            index = built;
        }
        return built;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph graph
                && roots.equals(graph.roots)
                && connections.equals(graph.connections)
                && extras.equals(graph.extras);
    }

    @Override
    public int hashCode() {
        return Objects.hash(roots, connections, extras);
    }

    @Override
    public String toString() {
        return "Graph[roots=" + roots + ", connections=" + connections + "]";
    }

    private record Index(List<Node> nodes, Map<String, Node> byId, Map<String, Node> parents) {
        static Index of(List<Node> roots) {
            Index index = new Index(new ArrayList<>(), new HashMap<>(2 * roots.size()), new HashMap<>());
            roots.forEach(index::add);
            return new Index(List.copyOf(index.nodes), index.byId, index.parents);
        }

        private void add(Node node) {
            nodes.add(node);
            byId.putIfAbsent(node.id(), node);
            for (Node child : node.children()) {
                parents.putIfAbsent(child.id(), node);
                add(child);
            }
        }
    }
}
