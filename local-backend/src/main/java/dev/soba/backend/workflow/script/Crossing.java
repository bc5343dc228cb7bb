package dev.soba.backend.workflow.script;

import dev.soba.core.engine.values.Foreign;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Carries values into a script and out of it.
 *
 * @param pause the number of the present pause between scripts, in which no value can change, or 0 while one runs
 */
record Crossing(Sandbox sandbox, Models models, IntSupplier pause) {
    private static final int DEEPEST_PLAIN = 32;

    /** Lists and maps are copied, so that scripts get real arrays and objects. */
    @Nullable
    Object toScript(Object value) {
        if (value instanceof String || value instanceof Double || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Nothing) {
            return value == Nothing.NULL ? null : sandbox.undefined();
        }
        if (value instanceof ScriptValue own) {
            return own.value;
        }
        if (value instanceof Model model) {
            return sandbox.tool("model").execute(model.id());
        }
        if (value instanceof Instant time) {
            return sandbox.tool("date").execute((double) time.toEpochMilli());
        }
        if (value instanceof byte[] bytes) {
            return sandbox.tool("bytes").execute(new String(bytes, StandardCharsets.ISO_8859_1));
        }
        if (isPlain(value, DEEPEST_PLAIN)) {
            return sandbox.tool("parse").execute(JsonValues.write(value).toString());
        }
        if (value instanceof List<?> items) {
            return sandbox.tool("list")
                    .execute(items.stream().map(this::toScript).toArray());
        }
        return sandbox.tool("object")
                .execute(Values.members(value).entrySet().stream()
                        .flatMap(member -> Stream.of(member.getKey(), toScript(member.getValue())))
                        .toArray());
    }

    /** Whether JSON carries a value unchanged, which takes one call where its parts would take many. */
    private static boolean isPlain(Object value, int depthLeft) {
        if (value instanceof Double number) {
            return Double.isFinite(number) && !number.equals(-0.0);
        }
        Collection<?> parts =
                value instanceof Map<?, ?> members ? members.values() : value instanceof List<?> items ? items : null;
        if (parts == null) {
            return value instanceof String || value instanceof Boolean || value == Nothing.NULL;
        }
        return depthLeft > 0 && parts.stream().allMatch(part -> isPlain(part, depthLeft - 1));
    }

    Object fromScript(Value value) {
        if (value.isString()) {
            return value.asString();
        }
        if (value.isNumber() && value.fitsInDouble()) {
            return value.asDouble();
        }
        if (value.isBoolean()) {
            return value.asBoolean();
        }
        if (value.isNull()) {
            return value.equals(sandbox.undefined()) ? Nothing.UNDEFINED : Nothing.NULL;
        }
        Value identity = sandbox.tool("identify").execute(value);
        if (identity.isNumber()) {
            return identity.fitsInLong() ? Instant.ofEpochMilli(identity.asLong()) : Nothing.NULL;
        }
        return identity.isString() ? models.get(identity.asString()) : new ScriptValue(value);
    }

    private Object open(Value value) {
        Value parts = sandbox.tool("open").execute(value);
        int size = (int) parts.getArraySize();
        return switch (parts.getArrayElement(0).asString()) {
            case "list" ->
                IntStream.range(1, size)
                        .mapToObj(index -> fromScript(parts.getArrayElement(index)))
                        .toList();
            case "object" -> {
                Map<String, Object> members = new LinkedHashMap<>();
                int count = size / 2;
                for (long index = 1; index <= count; index++) {
                    members.put(
                            parts.getArrayElement(index).asString(), fromScript(parts.getArrayElement(index + count)));
                }
                yield members;
            }
            case "bytes" -> {
                Value buffer = parts.getArrayElement(1);
                byte[] bytes = new byte[(int) buffer.getBufferSize()];
                buffer.readBuffer(0, bytes, 0, bytes.length);
                yield bytes;
            }
            default ->
                parts.getArrayElement(1).equals(value) ? Map.of() : Values.opened(fromScript(parts.getArrayElement(1)));
        };
    }

    private final class ScriptValue implements Foreign {
        private final Value value;
        private Object content = Nothing.UNDEFINED;
        private int readInPause;

        ScriptValue(Value value) {
            this.value = value;
        }

        @Override
        public Object open() {
            int now = pause.getAsInt();
            if (now == 0 || now != readInPause) {
                content = Crossing.this.open(value);
                readInPause = now;
            }
            return content;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ScriptValue same && value.equals(same.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }
}
