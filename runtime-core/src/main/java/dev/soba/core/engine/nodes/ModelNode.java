package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Values;
import java.util.Optional;

/** A node that works on the Object that its Id, or the item around it, names. */
public abstract class ModelNode extends RunningNode {
    protected ModelNode(Place place) {
        super(place);
    }

    protected static boolean choosesModel(String port) {
        return port.equals("modelId") || port.equals("idSource");
    }

    protected final Optional<Model> chosenModel() {
        if (text("idSource").equals("foreach")) {
            return scope.item();
        }
        Object id = input("modelId");
        return Values.isObject(id)
                ? Optional.of(run.models().from(id))
                : Optional.of(text("modelId")).filter(given -> !given.isEmpty()).map(run.models()::get);
    }
}
