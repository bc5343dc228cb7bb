package dev.soba.core.edit;

import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts parentless nodes and frames at other places, in one step. */
public record Arrange(String label, String component, Map<String, Position> nodes, Map<Integer, Position> frames)
        implements GraphEdit {
    @Override
    public Graph change(Graph graph) {
        List<Frame> all = graph.frames();
        return new MoveNodes(component, nodes)
                .change(graph)
                .withFrames(IntStream.range(0, all.size())
                        .mapToObj(index -> Optional.ofNullable(frames.get(index))
                                .map(all.get(index)::at)
                                .orElse(all.get(index)))
                        .toList());
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof Arrange other
                && other.label.equals(label)
                && other.component.equals(component)
                && other.nodes.keySet().equals(nodes.keySet())
                && other.frames.keySet().equals(frames.keySet());
    }
}
