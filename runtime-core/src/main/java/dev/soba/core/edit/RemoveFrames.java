package dev.soba.core.edit;

import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Removes frames, by their places in the list, and leaves their nodes. */
public record RemoveFrames(String component, Set<Integer> indices) implements GraphEdit {
    @Override
    public String label() {
        return "Delete Frame";
    }

    @Override
    public Graph change(Graph graph) {
        List<Frame> frames = graph.frames();
        return graph.withFrames(IntStream.range(0, frames.size())
                .filter(index -> !indices.contains(index))
                .mapToObj(frames::get)
                .toList());
    }
}
