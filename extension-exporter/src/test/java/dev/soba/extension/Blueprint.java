package dev.soba.extension;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An extension project in the short form of {@link Sketch}, written a few nodes at a time. */
final class Blueprint {
    static final Catalogue CATALOGUE =
            new Catalogue(Stream.concat(BuiltInNodes.all().stream(), ExtensionNodes.all().stream())
                    .toList());
    private static final Map<String, ExtensionContext> CONTEXTS = Map.of(
            "/Worker",
            ExtensionContext.BACKGROUND,
            "/Options",
            ExtensionContext.OPTIONS,
            "/Site",
            ExtensionContext.CONTENT,
            "/Injected",
            ExtensionContext.CONTENT);

    private final Map<String, List<String>> nodes = new LinkedHashMap<>();
    private final Map<String, List<String>> wires = new LinkedHashMap<>();
    private String component = "/Main";
    private String settings = "";

    /** Goes on in a component, whose context follows from its name. */
    Blueprint in(String name) {
        component = name;
        return this;
    }

    Blueprint settings(String members) {
        settings = members;
        return this;
    }

    Blueprint node(String id, String type, String parameters, String... itsWires) {
        nodes.computeIfAbsent(component, name -> new ArrayList<>())
                .add("{id: '%s', type: '%s', parameters: {%s}}".formatted(id, type, parameters));
        Stream.of(itsWires)
                .forEach(wire -> wires.computeIfAbsent(component, name -> new ArrayList<>())
                        .add("'" + wire + "'"));
        return this;
    }

    /** A Receive Message with the action as its id. */
    Blueprint on(String action, String... itsWires) {
        return node(action, "extension.ReceiveMessage", "actions: '" + action + "'", itsWires);
    }

    Project project() {
        String components = nodes.keySet().stream()
                .map(name -> "'%s': {nodes: %s, wires: %s}"
                        .formatted(name, nodes.get(name), wires.getOrDefault(name, List.of())))
                .collect(Collectors.joining(","));
        return Sketch.project("{targets: {extension: {%s}}, components: {%s}}".formatted(settings, components))
                .mapComponents(
                        one -> one.withExtensionContext(CONTEXTS.getOrDefault(one.name(), ExtensionContext.POPUP)));
    }

    Bundle bundle(Browser browser, Path folder) throws IOException {
        return new ExtensionExporter(new AppBundler(CATALOGUE), browser).bundle(project(), new ProjectAssets(folder));
    }
}
