package dev.soba.core.engine.values;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What users call an Object: properties that say when they change. */
public final class Model {
    private final String id;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private List<Listener> listeners = List.of();

    /** Hears of each changed property. */
    public interface Listener {
        void changed(String name, Object value, Object old);
    }

    Model(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public Map<String, Object> data() {
        return Collections.unmodifiableMap(data);
    }

    /** The name {@code a.b} reaches into the Object in {@code a}. */
    public Object get(String name) {
        int dot = name.indexOf('.');
        return dot > 0 && data.get(name.substring(0, dot)) instanceof Model inner
                ? inner.get(name.substring(dot + 1))
                : data.getOrDefault(name, Nothing.UNDEFINED);
    }

    public void set(String name, Object value) {
        int dot = name.indexOf('.');
        if (dot > 0 && data.get(name.substring(0, dot)) instanceof Model inner) {
            inner.set(name.substring(dot + 1), value);
        } else if (!Values.same(get(name), value)) {
            setAndAnnounce(name, value);
        } else {
            setSilently(name, value);
        }
    }

    /** Announces the value even if it is the present one. */
    public void setAndAnnounce(String name, Object value) {
        Object old = Objects.requireNonNullElse(data.put(name, value), Nothing.UNDEFINED);
        listeners.forEach(listener -> listener.changed(name, value, old));
    }

    public void setSilently(String name, Object value) {
        data.put(name, value);
    }

    public void setAll(Map<String, Object> values) {
        values.forEach((name, value) -> {
            if (!name.equals("id")) {
                set(name, value);
            }
        });
    }

    /** Returns what ends the listening. */
    public Runnable listen(Listener listener) {
        listeners = Stream.concat(listeners.stream(), Stream.of(listener)).toList();
        return () -> listeners =
                listeners.stream().filter(other -> !other.equals(listener)).toList();
    }
}
