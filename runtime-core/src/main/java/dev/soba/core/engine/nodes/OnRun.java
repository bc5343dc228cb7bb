package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;

/** A node that acts when its Run fires. */
public abstract class OnRun extends RunningNode {
    protected OnRun(Place place) {
        super(place);
    }

    @Override
    protected final void trigger(String port) {
        if (port.equals("run")) {
            defer();
        }
    }
}
