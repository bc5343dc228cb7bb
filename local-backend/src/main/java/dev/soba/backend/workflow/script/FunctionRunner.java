package dev.soba.backend.workflow.script;

import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.Task;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.graalvm.polyglot.Value;

/** The Function node. Its work lasts until its promise settles. */
final class FunctionRunner extends ScriptNode {
    private final Map<String, Object> changed = new LinkedHashMap<>();

    FunctionRunner(Place place) {
        super(place);
    }

    @Override
    protected void receive(String port, Object value) {
        if (port.startsWith("in-")) {
            changed.put(port.substring("in-".length()), value);
        }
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
        plan.script("functionScript").ifPresent(this::call);
    }

    private void call(Script script) {
        Object function = session.function(script);
        StringBuilder signals = new StringBuilder("\0");
        plan.signalOutputs()
                .forEach(port ->
                        signals.append(port, "out-".length(), port.length()).append('\0'));
        int call = session.newHandle();
        Object inputs = session.crossing().toScript(changed);
        int component = session.numberOf(scope, script.body().contains("Component"));
        changed.clear();
        Task task = begin();
        session.calls().put(call, failure -> task.finish(() -> failure.ifPresentOrElse(this::fail, this::succeeded)));
        try {
            Value outcome = session.enter(
                    this,
                    () -> session.tool("runFunction")
                            .execute(function, call, number, signals.toString(), component, inputs));
            if (!outcome.isBoolean()) {
                session.settle(call, outcome.isString() ? Optional.of(outcome.asString()) : Optional.empty());
            }
        } catch (RuntimeException failure) {
            task.finish(() -> {});
            throw failure;
        }
    }
}
