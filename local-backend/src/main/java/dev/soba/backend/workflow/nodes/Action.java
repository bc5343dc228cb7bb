package dev.soba.backend.workflow.nodes;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.RunRecords;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.nodes.ModelNode;
import dev.soba.core.outside.OutsideBackends;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A node that does one piece of work for each signal, and then fires its success or its failure. */
abstract class Action extends ModelNode {
    static final String LOADING = "loading";

    final RunContext context = RunContext.of(run);
    private final String signal;
    private final String success;
    private int underWay;

    Action(Place place, String signal, String success) {
        super(place);
        this.signal = signal;
        this.success = success;
        startWith(LOADING, false);
    }

    final RunRecords records() {
        return context.records(text(OutsideBackends.CHOICE));
    }

    final int wholeNumber(String port) {
        return Math.max(0, (int) number(port));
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
        count(1);
        await(
                Errand.start(this::work),
                outputs -> {
                    count(-1);
                    outputs.forEach(this::send);
                    succeeded();
                    pulse(success);
                },
                cause -> {
                    count(-1);
                    report(cause);
                });
    }

    /** Unwired, it would only fill the history. */
    private void count(int step) {
        underWay += step;
        if (plan.wiredOutputs().contains(LOADING)) {
            sendChange(LOADING, underWay > 0);
        }
    }
}
