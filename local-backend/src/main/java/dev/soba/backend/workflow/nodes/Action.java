package dev.soba.backend.workflow.nodes;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.nodes.ModelNode;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A node that does one piece of work for each signal, and then fires its success or its failure. */
abstract class Action extends ModelNode {
    final RunContext context = RunContext.of(run);
    private final String signal;
    private final String success;

    Action(Place place, String signal, String success) {
        super(place);
        this.signal = signal;
        this.success = success;
    }

    /** Gives the values for the outputs. */
    abstract CompletableFuture<Map<String, Object>> work();

    @Override
    protected void trigger(String port) {
        if (port.equals(signal)) {
            defer();
        }
    }

    @Override
    protected void act() {
        await(
                work(),
                outputs -> {
                    outputs.forEach(this::send);
                    succeeded();
                    pulse(success);
                },
                this::report);
    }
}
