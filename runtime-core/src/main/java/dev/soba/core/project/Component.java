package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.UUID;

/** A named graph. The name is an absolute path such as {@code /Pages/Home}. */
public record Component(String name, Graph graph, Fields extras) {
    private static final String FOLDER_MARKER = ".placeholder";
    private static final List<String> CONTEXT_PATH = List.of("metadata", "extensionContext");

    /** Folders exist only as parts of names, so an empty one is kept alive by a hidden component. */
    public static Component markerOf(String folder) {
        return create(folder + "/" + FOLDER_MARKER, List.of());
    }

    public static Component create(String name, List<Node> roots) {
        return new Component(name, Graph.of(roots, List.of()), Fields.EMPTY.with("id", newId()));
    }

    public static String newId() {
        return UUID.randomUUID().toString();
    }

    public String shortName() {
        return ComponentPaths.lastSegment(name);
    }

    public boolean isFolderMarker() {
        return shortName().equals(FOLDER_MARKER);
    }

    /** Whether the component runs on the server, and so must never reach a browser. */
    public boolean isServerSide() {
        return name.startsWith("/#__cloud__/") || name.startsWith("/#__local__/");
    }

    /** What a server component is called from outside: its name without the sheet. */
    public static String workflowName(String componentName) {
        return componentName.substring(componentName.indexOf('/', 1) + 1);
    }

    /** The part of an extension that the component is marked to run in. */
    public ExtensionContext extensionContext() {
        return ExtensionContext.fromId(extras.at(CONTEXT_PATH).asText());
    }

    public Component withExtensionContext(ExtensionContext context) {
        return withExtras(
                extras.withAt(CONTEXT_PATH, context == ExtensionContext.POPUP ? Json.MISSING : Json.of(context.id())));
    }

    public Component withName(String newName) {
        return new Component(newName, graph, extras);
    }

    public Component withGraph(Graph newGraph) {
        return newGraph.equals(graph) ? this : new Component(name, newGraph, extras);
    }

    public Component withExtras(Fields newExtras) {
        return new Component(name, graph, newExtras);
    }
}
