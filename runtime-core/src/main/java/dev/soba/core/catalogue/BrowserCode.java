package dev.soba.core.catalogue;

import dev.soba.core.json.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the compiler needs to know to run a node type in a browser.
 *
 * @param scripts for each port that holds a script, how its text becomes a function
 * @param adapters for a type that needs other code on each target, the feature that gives it
 */
public record BrowserCode(
        Symbol implementation,
        List<Feature> features,
        Map<String, Function<String, Script>> scripts,
        Preparation preparation,
        Map<Target, Symbol> adapters) {

    /** An export of a runtime module. The module's name is its path under {@code src/main/ts}, without the ending. */
    public record Symbol(String module, String name) {}

    /**
     * Code that a node gets only if one of {@code ports} is set or wired.
     *
     * @param servesStates whether a look for a visual state calls for it too
     */
    public record Feature(Symbol symbol, Set<String> ports, boolean servesStates) {
        public static Feature of(String module, String name, String... ports) {
            return new Feature(new Symbol(module, name), Set.of(ports), false);
        }

        public Feature servingStates() {
            return new Feature(symbol, ports, true);
        }
    }

    /** A function, in parts. The body has the lines of the user's text, so that errors can name them. */
    public record Script(boolean isAsync, String parameters, String body) {}

    /** Work that is done once at compile time, and so needs no code in the app. */
    @FunctionalInterface
    public interface Preparation {
        /** Gives the parameters that the runtime gets in place of the node's own. */
        Fields prepare(PortContext context, Fields parameters) throws InvalidParameterException;
    }

    /** Its message becomes a warning on the node, which then runs without parameters. */
    public static final class InvalidParameterException extends Exception {
        private static final long serialVersionUID = 1;

        public InvalidParameterException(String message) {
            super(message);
        }

        public InvalidParameterException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    public BrowserCode {
        features = List.copyOf(features);
        scripts = Map.copyOf(scripts);
        adapters = Map.copyOf(adapters);
    }

    public static BrowserCode of(String module, String className) {
        return new BrowserCode(
                new Symbol(module, className), List.of(), Map.of(), (context, parameters) -> parameters, Map.of());
    }

    public BrowserCode with(Feature... added) {
        List<Feature> all = Stream.concat(features.stream(), Stream.of(added)).toList();
        return new BrowserCode(implementation, all, scripts, preparation, adapters);
    }

    public BrowserCode script(String port, Function<String, Script> form) {
        Map<String, Function<String, Script>> all = new HashMap<>(scripts);
        all.put(port, form);
        return new BrowserCode(implementation, features, all, preparation, adapters);
    }

    public BrowserCode prepared(Preparation newPreparation) {
        return new BrowserCode(implementation, features, scripts, newPreparation, adapters);
    }

    public BrowserCode adapted(Map<Target, Symbol> byTarget) {
        return new BrowserCode(implementation, features, scripts, preparation, byTarget);
    }
}
