package dev.soba.target.compile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.project.Connection;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@code ComponentSpec} in pieces, which the next version takes over where it can.
 *
 * @param nodesById the same pieces as {@code nodes}
 * @param wiresByConnection by identity; a wire that carries nothing is not in it
 * @param rest the members after the nodes and wires
 */
record CompiledComponent(
        List<NodePiece> nodes,
        List<WirePiece> wires,
        ObjectNode rest,
        Map<String, NodePiece> nodesById,
        IdentityHashMap<Connection, WirePiece> wiresByConnection) {
    static final int NO_PARENT = -1;

    interface Piece {
        String text();
    }

    record NodePiece(ObjectNode spec, int parent, String text) implements Piece {
        static NodePiece of(ObjectNode spec, int parent) {
            ObjectNode placed = JsonNodeFactory.instance.objectNode().setAll(spec);
            return new NodePiece(
                    spec, parent, JavaScript.literal(parent == NO_PARENT ? placed : placed.put("parent", parent)));
        }

        NodePiece under(int newParent) {
            return newParent == parent ? this : of(spec, newParent);
        }
    }

    record WirePiece(int from, int to, Optional<String> cast, String text) implements Piece {
        static WirePiece of(Connection wire, int from, int to, Optional<String> cast) {
            ArrayNode spec = JsonNodeFactory.instance
                    .arrayNode()
                    .add(from)
                    .add(wire.fromPort())
                    .add(to)
                    .add(wire.toPort());
            cast.ifPresent(spec::add);
            return new WirePiece(from, to, cast, JavaScript.literal(spec));
        }

        WirePiece between(Connection wire, int newFrom, int newTo) {
            return newFrom == from && newTo == to ? this : of(wire, newFrom, newTo, cast);
        }
    }

    JsonNode spec() {
        return specWith(list(nodes), list(wires));
    }

    /** The same, written with parts of an earlier version's spec, which the expression {@code was} gives. */
    JsonNode specFrom(CompiledComponent earlier, String was) {
        return saysTheSameAs(earlier)
                ? JavaScript.code(was)
                : specWith(
                        listFrom(earlier.nodes, nodes, was + ".nodes"), listFrom(earlier.wires, wires, was + ".wires"));
    }

    boolean saysTheSameAs(CompiledComponent other) {
        return rest.equals(other.rest) && haveSameTexts(nodes, other.nodes) && haveSameTexts(wires, other.wires);
    }

    private JsonNode specWith(String nodeList, String wireList) {
        ObjectNode spec = JsonNodeFactory.instance.objectNode().set("nodes", JavaScript.code(nodeList));
        if (!wires.isEmpty()) {
            spec.set("wires", JavaScript.code(wireList));
        }
        return spec.setAll(rest);
    }

    private static boolean haveSameTexts(List<? extends Piece> one, List<? extends Piece> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(index ->
                                one.get(index).text().equals(other.get(index).text()));
    }

    private static String list(List<? extends Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining(",", "[", "]"));
    }

    /** Runs that kept their distance from the start or from the end are cut out of the earlier list. */
    private static String listFrom(List<? extends Piece> earlier, List<? extends Piece> later, String was) {
        if (!earlier.isEmpty() && haveSameTexts(earlier, later)) {
            return was;
        }
        List<String> parts = new ArrayList<>();
        for (int index = 0; index < later.size(); ) {
            int start = index;
            int length = lengthOfRun(earlier, start, later, index);
            if (length == 0) {
                start = index + earlier.size() - later.size();
                length = lengthOfRun(earlier, start, later, index);
            }
            parts.add(
                    length == 0
                            ? later.get(index).text()
                            : "..." + was + ".slice(" + start + "," + (start + length) + ")");
            index += Math.max(1, length);
        }
        return "[" + String.join(",", parts) + "]";
    }

    private static int lengthOfRun(List<? extends Piece> earlier, int start, List<? extends Piece> later, int index) {
        int length = 0;
        while (start >= 0
                && start + length < earlier.size()
                && index + length < later.size()
                && earlier.get(start + length)
                        .text()
                        .equals(later.get(index + length).text())) {
            length++;
        }
        return length;
    }
}
