package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Nothing;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A node whose ports are the properties of one Object. */
public class PropertyNode extends ModelNode {
    private static final String PREFIX = "prop-";

    /** Property inputs that wait for an Object to be written to. */
    private final Map<String, Object> unwritten = new LinkedHashMap<>();

    private Optional<Model> model = Optional.empty();
    private Runnable stopListening = () -> {};

    /** When an id and a value arrive in one round, the value is meant for the new Object. */
    private boolean switching;

    private boolean fetching;

    protected PropertyNode(Place place) {
        super(place);
    }

    protected boolean waitsForFetch() {
        return isWired("fetch");
    }

    /** Hook: the node has an Object, because its Id has changed or Fetch has fired. */
    protected void bound() {
        pulse("fetched");
    }

    @Override
    protected Object read(String port) {
        return port.startsWith(PREFIX)
                ? model.map(source -> source.get(port.substring(PREFIX.length())))
                        .orElse(Nothing.UNDEFINED)
                : output(port);
    }

    @Override
    protected void receive(String port, Object value) {
        if (port.startsWith(PREFIX) && value != Nothing.UNDEFINED) {
            unwritten.put(port.substring(PREFIX.length()), value);
            defer();
        } else if (choosesModel(port) && !waitsForFetch()) {
            switching = true;
            defer();
        }
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("fetch")) {
            fetching = true;
            defer();
        }
    }

    @Override
    protected void act() {
        boolean binds = switching || fetching;
        switching = false;
        fetching = false;
        if (!binds) {
            write();
        } else if (bind(chosenModel())) {
            bound();
        }
    }

    protected final boolean bind(Optional<Model> chosen) {
        stopListening.run();
        model = chosen;
        chosen.ifPresent(source -> {
            stopListening = source.listen((name, value, old) -> changed(name, value));
            write();
            send("id", source.id());
            plan.wiredOutputs().stream()
                    .filter(port -> port.startsWith(PREFIX))
                    .forEach(port -> send(port, read(port)));
        });
        return chosen.isPresent();
    }

    private void changed(String name, Object value) {
        if (!waitsForFetch()) {
            send(PREFIX + name, value);
            pulse("changed-" + name);
            pulse("changed");
        }
    }

    private void write() {
        model.ifPresent(source -> {
            Map<String, Object> values = new LinkedHashMap<>(unwritten);
            unwritten.clear();
            source.setAll(values);
        });
    }

    @Override
    protected void stop() {
        stopListening.run();
    }
}
