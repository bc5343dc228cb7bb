package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;

/** A node that works anew whenever any of its inputs takes a value. */
abstract class Computed extends RunningNode {
    Computed(Place place) {
        super(place);
    }

    @Override
    protected final void receive(String port, Object value) {
        defer();
    }
}
