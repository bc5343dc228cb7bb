package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The runtime code that an app needs, under the names by which its description asks for it. */
final class Library {
    static final Symbol COLOR_CAST = new Symbol("casts/color", "color");
    static final Symbol ARRAY_CAST = new Symbol("casts/array", "array");
    static final Feature BREAKPOINTS = Feature.of("features/breakpoints", "breakpoints");
    static final Symbol BREAKPOINT_MANAGER = new Symbol("features/breakpoints", "BreakpointManager");

    private static final Symbol SCRIPT_WATCH = new Symbol("preview/script-watch", "watchScripts");
    private static final Symbol INSTANCE = new Symbol("engine/instance", "Instance");

    private final Map<String, Symbol> nodes = new TreeMap<>(Map.of("/", INSTANCE));
    private final Map<String, Symbol> features = new TreeMap<>();
    private final Set<Map<Target, Symbol>> adapters = new HashSet<>();
    private final Map<String, Symbol> casts = new TreeMap<>();
    private final Map<String, Symbol> setups = new TreeMap<>();
    private final Map<String, Symbol> services = new TreeMap<>();

    /** Everything, for a preview in which any node may turn up next. */
    static Library complete(Catalogue catalogue) {
        Library library = new Library();
        for (NodeType type : catalogue.types()) {
            library.addType(type);
            type.browserCode().ifPresent(code -> code.features().forEach(library::addFeature));
        }
        library.addCast(COLOR_CAST);
        library.addCast(ARRAY_CAST);
        library.addFeature(BREAKPOINTS);
        library.addService(BREAKPOINT_MANAGER);
        ScriptNeeds.PARTS.values().forEach(library::addSetup);
        BackendNeeds.addAllTo(library);
        library.addSetup(SCRIPT_WATCH);
        return library;
    }

    void addType(NodeType type) {
        type.browserCode().ifPresent(code -> {
            nodes.put(type.name(), code.implementation());
            adapters.add(code.adapters());
        });
    }

    List<Symbol> adaptersFor(Target target) {
        return adapters.stream()
                .flatMap(byTarget -> Stream.ofNullable(byTarget.get(target)))
                .toList();
    }

    String addFeature(Feature feature) {
        features.put(feature.symbol().name(), feature.symbol());
        return feature.symbol().name();
    }

    void addSetup(Symbol setup) {
        setups.put(setup.name(), setup);
    }

    String addCast(Symbol cast) {
        casts.put(cast.name(), cast);
        return cast.name();
    }

    /** Has a class started with the app. */
    void addService(Symbol service) {
        services.put(service.name(), service);
    }

    boolean hasService(Symbol service) {
        return services.containsValue(service);
    }

    /** A script that calls {@code entry} with the app's description and this library, which gets some more features. */
    String link(Symbol entry, String description, List<Symbol> added) {
        Map<String, Symbol> allFeatures = new TreeMap<>(features);
        added.forEach(symbol -> allFeatures.put(symbol.name(), symbol));
        Linker linker = new Linker();
        String start = linker.reference(entry);
        ObjectNode library = JsonNodeFactory.instance.objectNode();
        library.set("nodes", references(nodes, linker));
        library.set("features", references(allFeatures, linker));
        library.set("casts", references(casts, linker));
        library.set("setups", references(setups, linker));
        library.set("services", references(services, linker));
        // The description stands outside the runtime's function: user scripts are not strict, and see none of its
        // names.
        return "(app=>{\"use strict\";\n" + linker.modules() + start + "(app," + JavaScript.literal(library) + ")})("
                + description + ");\n";
    }

    private static ObjectNode references(Map<String, Symbol> symbols, Linker linker) {
        ObjectNode references = JsonNodeFactory.instance.objectNode();
        symbols.forEach((name, symbol) -> references.set(name, JavaScript.code(linker.reference(symbol))));
        return references;
    }
}
