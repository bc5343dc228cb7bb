package dev.soba.backend.workflow.script;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** The {@code Host} of {@code host.ts}. */
record HostFunctions(ScriptSession session, List<Value> arguments) {
    private interface Call {
        @Nullable
        Object on(HostFunctions call);
    }

    static ProxyObject of(Supplier<ScriptSession> session) {
        Map<String, Call> all = Map.ofEntries(
                Map.entry("get", HostFunctions::get),
                Map.entry("keys", HostFunctions::keys),
                Map.entry("exists", HostFunctions::exists),
                Map.entry("create", HostFunctions::create),
                Map.entry("listen", HostFunctions::listen),
                Map.entry("after", HostFunctions::after),
                Map.entry("ask", HostFunctions::ask),
                Map.entry("call", HostFunctions::call),
                Map.entry("send", withoutResult(HostFunctions::send)),
                Map.entry("pulse", withoutResult(HostFunctions::pulse)),
                Map.entry("settle", withoutResult(HostFunctions::settle)),
                Map.entry("set", withoutResult(HostFunctions::set)),
                Map.entry("cancel", withoutResult(HostFunctions::cancel)));
        Map<String, Object> members = new HashMap<>();
        all.forEach((name, call) -> members.put(name, (ProxyExecutable) arguments -> {
            ScriptSession borrower = session.get();
            try {
                return call.on(new HostFunctions(borrower, Arrays.asList(arguments)));
            } catch (NodeFailure | RefusedException refusal) {
                return borrower.tool("raise").execute(refusal.getMessage());
            }
        }));
        return ProxyObject.fromMap(members);
    }

    private static Call withoutResult(Consumer<HostFunctions> action) {
        return call -> {
            action.accept(call);
            return true;
        };
    }

    private String text(int index) {
        return arguments.get(index).asString();
    }

    private Object value(int index) {
        return index < arguments.size() ? session.crossing().fromScript(arguments.get(index)) : Nothing.UNDEFINED;
    }

    private Model model() {
        return session.run().models().get(text(0));
    }

    private @Nullable Object given(Object value) {
        return session.crossing().toScript(value);
    }

    private void send() {
        session.node(arguments.get(0).asInt()).sendFromScript(text(1), value(2));
    }

    private void pulse() {
        session.node(arguments.get(0).asInt()).pulseFromScript(text(1));
    }

    private void settle() {
        session.settle(arguments.get(0).asInt(), arguments.size() > 1 ? Optional.of(text(1)) : Optional.empty());
    }

    /** The script's copy of a list or map takes the place of the original, so that changes to it count. */
    private @Nullable Object get() {
        Object value = model().get(text(1));
        Object copy = given(value);
        if (copy instanceof Value own
                && (value instanceof List<?> || value instanceof Map<?, ?>)
                && model().data().containsKey(text(1))) {
            model().setSilently(text(1), session.crossing().fromScript(own));
        }
        return copy;
    }

    private void set() {
        switch (Values.textOrEmpty(value(3))) {
            case "force" -> model().setAndAnnounce(text(1), value(2));
            case "silent" -> model().setSilently(text(1), value(2));
            default -> model().set(text(1), value(2));
        }
    }

    private @Nullable Object keys() {
        return given(List.copyOf(model().data().keySet()));
    }

    private Object exists() {
        return session.run().models().exists(text(0));
    }

    private Object create() {
        return session.run().models().from(value(0)).id();
    }

    private Object listen() {
        ScriptNode node = session.current();
        int handle = session.newHandle();
        session.cancellers()
                .put(
                        handle,
                        model().listen((name, value, old) ->
                                session.enter(node, () -> arguments.get(1).execute(name, given(value), given(old)))));
        return handle;
    }

    private Object after() {
        ScriptNode node = session.current();
        int handle = session.newHandle();
        session.cancellers()
                .put(
                        handle,
                        node.afterFromScript(
                                arguments.get(0).asDouble(),
                                () -> callBack(node, handle, arguments.get(1), Nothing.UNDEFINED))::cancel);
        return handle;
    }

    private void cancel() {
        Optional.ofNullable(
                        arguments.get(0).fitsInInt()
                                ? session.cancellers().remove(arguments.get(0).asInt())
                                : null)
                .ifPresent(Runnable::run);
    }

    private @Nullable Object ask() {
        return given(new ScriptQuestions(
                        session, IntStream.range(1, 3).mapToObj(this::value).toList())
                .answer(text(0)));
    }

    private Object call() {
        ScriptNode node = session.current();
        int handle = session.newHandle();
        ScriptCalls calls = new ScriptCalls(
                RunContext.of(session.run()),
                session.run().models(),
                Values.list(value(1)).orElseThrow());
        session.cancellers()
                .put(
                        handle,
                        node.awaitFromScript(
                                () -> calls.start(text(0)),
                                result -> callBack(node, handle, arguments.get(2), result),
                                cause -> callBack(node, handle, arguments.get(3), cause))::cancel);
        return handle;
    }

    private void callBack(ScriptNode node, int handle, Value callback, Object value) {
        session.cancellers().remove(handle);
        session.enter(node, () -> callback.execute(new Object[] {given(value)}));
    }
}
