package dev.soba.core.lineage;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The wires of one graph that lead to a wire, and those that go on from it. */
public final class WireChain {
    private WireChain() {}

    /** In the order of the flow, each branch to its end before the next, and each wire once. */
    public static List<Connection> through(Graph graph, Connection wire) {
        Set<Connection> seen = new HashSet<>();
        List<Connection> onward = walk(graph, wire, Connection::toId, Connection::fromId, seen);
        seen.remove(wire);
        List<Connection> chain = walk(graph, wire, Connection::fromId, Connection::toId, seen);
        Collections.reverse(chain);
        chain.addAll(onward.subList(1, onward.size()));
        return chain;
    }

    private static List<Connection> walk(
            Graph graph,
            Connection start,
            Function<Connection, String> farEnd,
            Function<Connection, String> nearEnd,
            Set<Connection> seen) {
        List<Connection> found = new ArrayList<>();
        Deque<Connection> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Connection wire = waiting.pop();
            if (seen.add(wire)) {
                found.add(wire);
                String node = farEnd.apply(wire);
                List<Connection> next = graph.connectionsOf(node);
                for (int index = next.size() - 1; index >= 0; index--) {
                    if (nearEnd.apply(next.get(index)).equals(node)) {
                        waiting.push(next.get(index));
                    }
                }
            }
        }
        return found;
    }
}
