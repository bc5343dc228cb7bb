package dev.soba.core.merge;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.merge.Conflict.Kind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Merges three versions of one component. */
final class GraphMerge {
    private final Catalogue catalogue;
    private final Sides<Component> versions;
    private final Sides<FlatGraph> graphs;
    private final List<Conflict> conflicts;
    private final Map<String, String> parents = new LinkedHashMap<>();
    private final Map<String, Set<String>> members = new HashMap<>();

    GraphMerge(Catalogue catalogue, Sides<Component> versions, List<Conflict> conflicts) {
        this.catalogue = catalogue;
        this.versions = versions;
        this.conflicts = conflicts;
        graphs = versions.map(component -> new FlatGraph(component.graph()));
    }

    Component merged() {
        keepWhatIsDisputed();
        placeNodes();
        JsonNode shell = new JsonMerge(
                        Shell.COMPONENT,
                        path -> false,
                        (path, mine, theirs) -> report(Kind.VALUE, "", path, mine, theirs))
                .merge(versions.map(Shell::of));
        return Shell.into(
                versions.mine().withGraph(new Graph(childrenOf(FlatGraph.TOP), wires(), Fields.EMPTY)), shell);
    }

    private void keepWhatIsDisputed() {
        Map<Side, Map<String, List<String>>> disputes = new EnumMap<>(Side.class);
        Stream.of(Side.values()).forEach(side -> disputes.put(side, new Deletions(graphs, side).disputed()));
        disputes.forEach((side, disputed) -> {
            new Deletions(graphs, side).undo(disputed.values());
            disputed.forEach((top, all) -> report(
                    Kind.NODE_DELETED,
                    top,
                    all,
                    side == Side.MINE ? Json.MISSING : Conflict.KEPT,
                    side == Side.MINE ? Conflict.KEPT : Json.MISSING));
        });
    }

    /** Starts from my tree, and makes each of their moves that does not put a node inside itself. */
    private void placeNodes() {
        FlatGraph mine = graphs.mine();
        FlatGraph theirs = graphs.theirs();
        graphs.stream()
                .flatMap(graph -> graph.nodes.keySet().stream())
                .filter(key -> graphs.map(graph -> graph.has(key)).agreed().orElseThrow())
                .forEach(key -> parents.putIfAbsent(key, (mine.has(key) ? mine : theirs).parentOf(key)));
        List<String> moves = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        for (String key : parents.keySet()) {
            if (mine.has(key) && theirs.has(key) && !mine.parentOf(key).equals(theirs.parentOf(key))) {
                Optional<String> agreed = graphs.map(graph -> graph.parentOf(key))
                        .agreed()
                        .filter(any -> graphs.base().has(key));
                if (agreed.isEmpty()) {
                    refused.add(key);
                } else if (agreed.get().equals(theirs.parentOf(key))) {
                    moves.add(key);
                }
            }
        }
        boolean moved = true;
        while (moved) {
            moved = moves.removeIf(key -> move(key, theirs.parentOf(key)));
        }
        refused.addAll(moves);
        refused.forEach(key -> report(Kind.PARENT, key, List.of(), placeOf(key, mine), placeOf(key, theirs)));
        // A node whose move was refused can be left in a parent that is gone.
        parents.forEach((key, parent) -> members.computeIfAbsent(
                        parents.containsKey(parent) ? parent : FlatGraph.TOP, any -> new LinkedHashSet<>())
                .add(key));
    }

    private boolean move(String key, String parent) {
        for (String outer = parent; outer != null; outer = parents.get(outer)) {
            if (outer.equals(key)) {
                return false;
            }
        }
        parents.put(key, parent);
        return true;
    }

    private static JsonNode placeOf(String key, FlatGraph graph) {
        String parent = graph.parentOf(key);
        return Fields.EMPTY
                .with("parent", parent)
                .with("index", Json.of(graph.childrenOf(parent).indexOf(key)))
                .toJson();
    }

    private List<Node> childrenOf(String parent) {
        Set<String> keys = members.get(parent);
        if (keys == null) {
            return List.of();
        }
        OrderMerge order = OrderMerge.of(graphs.map(graph -> graph.childrenOf(parent)), keys);
        if (order.clashes()) {
            report(Kind.ORDER, parent, List.of(), listOf(order.mine()), listOf(order.theirs()));
        }
        return order.mine().stream()
                .map(key -> nodeOf(key).withChildren(childrenOf(key)))
                .toList();
    }

    private Node nodeOf(String key) {
        Sides<Optional<Node>> nodes = graphs.map(graph -> Optional.ofNullable(graph.nodes.get(key)));
        return nodes.agreed().map(Optional::orElseThrow).orElseGet(() -> {
            Node mine = nodes.mine().orElseThrow();
            JsonMerge merge = new JsonMerge(
                    Shell.NODE,
                    path -> holdsNames(mine, path),
                    (path, one, other) -> report(Kind.VALUE, key, path, one, other));
            return Shell.into(
                    mine, merge.merge(nodes.map(node -> node.map(Shell::of).orElse(Json.MISSING))));
        });
    }

    private boolean holdsNames(Node node, List<String> path) {
        return path.size() == 2
                && path.get(0).equals("parameters")
                && catalogue
                        .find(node.type())
                        .flatMap(type -> type.ports().find(Plug.INPUT, path.get(1)))
                        .filter(port -> port.type().kind() == ValueKind.STRING_LIST)
                        .isPresent();
    }

    private List<Connection> wires() {
        Map<String, Connection> kept = new LinkedHashMap<>();
        graphs.stream()
                .forEach(graph -> graph.wires.forEach((key, wire) -> {
                    if (!kept.containsKey(key)
                            && graphs.map(any -> any.wires.containsKey(key))
                                    .agreed()
                                    .orElseThrow()) {
                        kept.put(key, wireOf(key, wire));
                    }
                }));
        // Their order means next to nothing, so it is no reason to ask.
        return OrderMerge.of(graphs.map(graph -> List.copyOf(graph.wires.keySet())), kept.keySet()).mine().stream()
                .map(key -> Objects.requireNonNull(kept.get(key)))
                .toList();
    }

    private Connection wireOf(String key, Connection wire) {
        if (graphs.stream().allMatch(graph -> wire.equals(graph.wires.get(key)))) {
            return wire;
        }
        JsonNode extras = new JsonMerge(
                        Shell.PLAIN,
                        path -> false,
                        (path, mine, theirs) -> report(
                                Kind.WIRE_VALUE,
                                wire.toId(),
                                Stream.concat(FlatGraph.endsOf(wire).stream(), path.stream())
                                        .toList(),
                                mine,
                                theirs))
                .merge(graphs.map(graph -> Optional.ofNullable(graph.wires.get(key))
                        .map(Connection::extras)
                        .orElse(Fields.EMPTY)
                        .toJson()));
        return new Connection(wire.fromId(), wire.fromPort(), wire.toId(), wire.toPort(), Fields.of(extras));
    }

    private static JsonNode listOf(List<String> keys) {
        return Json.array(keys.stream().map(Json::of).toList());
    }

    private void report(Kind kind, String node, List<String> path, JsonNode mine, JsonNode theirs) {
        conflicts.add(Conflict.in(versions.mine(), kind, node, path, mine, theirs));
    }
}
