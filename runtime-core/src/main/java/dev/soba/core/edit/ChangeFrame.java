package dev.soba.core.edit;

import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import java.util.ArrayList;
import java.util.List;

/** Puts another version of a frame in its place. Changes to one frame with one label refine each other. */
public record ChangeFrame(String label, String component, int index, Frame changed) implements GraphEdit {
    @Override
    public Graph change(Graph graph) {
        List<Frame> frames = new ArrayList<>(graph.frames());
        if (index < frames.size()) {
            frames.set(index, changed);
        }
        return graph.withFrames(frames);
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof ChangeFrame change
                && change.label.equals(label)
                && change.component.equals(component)
                && change.index == index;
    }
}
