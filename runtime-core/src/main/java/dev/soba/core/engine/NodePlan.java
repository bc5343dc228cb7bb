package dev.soba.core.engine;

import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.engine.values.Nothing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** All that the runs of one graph node share. */
public final class NodePlan {
    final List<Wire> incoming = new ArrayList<>();
    final Map<String, List<Wire>> outgoing = new LinkedHashMap<>();
    final List<Integer> receivers = new ArrayList<>();
    final Map<String, Object> parameters = new LinkedHashMap<>();
    final Map<String, Object> defaults = new HashMap<>();

    /** The inputs that are neither data nor worth showing in a history: signals, scripts and lists of port names. */
    final Set<String> untraced = new HashSet<>();

    final Map<String, Script> scripts = new HashMap<>();
    final List<String> signalOutputs = new ArrayList<>();
    final Function<Place, RunningNode> maker;
    private final String id;
    private final String type;
    private final String label;

    record Wire(int from, String output, int to, String input, boolean castsToArray) {}

    NodePlan(String id, String type, String label, Function<Place, RunningNode> maker) {
        this.id = id;
        this.type = type;
        this.label = label;
        this.maker = maker;
    }

    public String id() {
        return id;
    }

    public String type() {
        return type;
    }

    public String label() {
        return label;
    }

    /** What is set at an input, or else its default. */
    public Object parameter(String port) {
        return parameters.getOrDefault(port, defaults.getOrDefault(port, Nothing.UNDEFINED));
    }

    public Optional<Script> script(String port) {
        return Optional.ofNullable(scripts.get(port));
    }

    public boolean hasScripts() {
        return !scripts.isEmpty();
    }

    public List<String> signalOutputs() {
        return Collections.unmodifiableList(signalOutputs);
    }

    public Set<String> wiredOutputs() {
        return Collections.unmodifiableSet(outgoing.keySet());
    }
}
