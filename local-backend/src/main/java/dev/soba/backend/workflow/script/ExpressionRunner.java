package dev.soba.backend.workflow.script;

import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.values.Values;

/** The Expression node. */
final class ExpressionRunner extends ScriptNode {
    ExpressionRunner(Place place) {
        super(place);
        startWith("result", 0.0);
        startWith("isTrue", false);
        startWith("isFalse", true);
    }

    @Override
    protected void receive(String port, Object value) {
        if (!port.equals("run") && !isWired("run")) {
            defer();
        }
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("run")) {
            defer();
        }
    }

    @Override
    protected void act() {
        Object result = plan.script("expression").map(this::compute).orElse(0.0);
        boolean holds = Values.truthy(result);
        if (sendChange("result", result)) {
            send("isTrue", holds);
            send("isFalse", !holds);
        }
        pulse(holds ? "isTrueEv" : "isFalseEv");
    }

    private Object compute(Script script) {
        try {
            Object result = session.enter(
                    this,
                    () -> session.crossing().fromScript(session.function(script).execute(new Object[] {
                        session.crossing().toScript(prefixed(""))
                    })));
            succeeded();
            return result;
        } catch (RuntimeException failure) {
            fail(describe(failure));
            return 0.0;
        }
    }
}
