package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A whole {@code project.json}.
 *
 * @param components sorted by name
 * @param extras every other top-level key
 */
public record Project(List<Component> components, Fields extras) {
    /** The newest version of the file format that Soba understands, and the one that it writes. */
    public static final int FORMAT_VERSION = 4;

    public Project {
        components = components.stream()
                .sorted(Comparator.comparing(Component::name))
                .toList();
    }

    public static Project named(String name) {
        return new Project(List.of(), Fields.EMPTY.with("name", name).with("version", String.valueOf(FORMAT_VERSION)));
    }

    public String name() {
        return extras.text("name").orElse("Untitled");
    }

    public double formatVersion() {
        return extras.get("version").asDouble(0);
    }

    /** Whether a newer program wrote the project, so that saving it might damage it. */
    public boolean isFromNewerVersion() {
        return formatVersion() > FORMAT_VERSION;
    }

    public Fields settings() {
        return extras.fields("settings");
    }

    /** Whether routes stand in the path of the address, and not in its hash. */
    public boolean usesPathUrls() {
        return settings().get("navigationPathType").asText().equals("path");
    }

    public Breakpoints breakpoints() {
        return new Breakpoints(settings().fields(Breakpoints.SETTING));
    }

    public Project withBreakpoints(Breakpoints breakpoints) {
        return withExtras(
                extras.update("settings", settings -> settings.with(Breakpoints.SETTING, breakpoints.fields())));
    }

    public Fields metadata() {
        return extras.fields("metadata");
    }

    public Fields colorStyles() {
        return metadata().fields("styles").fields("colors");
    }

    public Fields textStyles() {
        return metadata().fields("styles").fields("text");
    }

    public List<Variant> variants() {
        return extras.get("variants")
                .valueStream()
                .map(variant -> new Variant(Fields.of(variant)))
                .toList();
    }

    /** The variant that a node names, or the default variant of its type if it names none. */
    public Optional<Variant> variantOf(Node node) {
        return variants().stream()
                .filter(variant ->
                        variant.typeName().equals(node.type()) && variant.name().equals(node.variant()))
                .findFirst();
    }

    public Optional<Variant> variant(String typeName, Optional<String> name) {
        return variants().stream().filter(variant -> variant.is(typeName, name)).findFirst();
    }

    public Optional<Component> component(String name) {
        return components.stream()
                .filter(component -> component.name().equals(name))
                .findFirst();
    }

    public Optional<String> rootNodeId() {
        return extras.text("rootNodeId");
    }

    /** The component that the app starts with. Libraries have none. */
    public Optional<Component> rootComponent() {
        return rootNodeId()
                .flatMap(id -> components.stream()
                        .filter(component -> component.graph().roots().stream()
                                .anyMatch(root -> root.id().equals(id)))
                        .findFirst());
    }

    public Project withName(String name) {
        return withExtras(extras.with("name", name));
    }

    public Project withExtras(Fields newExtras) {
        return new Project(components, newExtras);
    }

    /** Changes the styles of one kind: "colors" or "text". */
    public Project updateStyles(String kind, UnaryOperator<Fields> change) {
        return withExtras(extras.update(
                "metadata", metadata -> metadata.update("styles", styles -> styles.update(kind, change))));
    }

    public Project withVariants(List<Variant> variants) {
        return variants.equals(variants())
                ? this
                : withExtras(extras.with(
                        "variants",
                        Json.array(variants.stream()
                                .map(variant -> variant.fields().toJson())
                                .toList())));
    }

    /** Replaces the variant of the same type and name, or else adds this one. */
    public Project withVariant(Variant variant) {
        List<Variant> all = new ArrayList<>(variants());
        variant(variant.typeName(), variant.name())
                .ifPresentOrElse(old -> all.set(all.indexOf(old), variant), () -> all.add(variant));
        return withVariants(all);
    }

    public Project withComponents(List<Component> newComponents) {
        return new Project(newComponents, extras);
    }

    public Project mapComponents(UnaryOperator<Component> change) {
        return withComponents(components.stream().map(change).toList());
    }

    public Project mapNodes(UnaryOperator<Node> change) {
        return mapComponents(component -> component.withGraph(component.graph().mapNodes(change)));
    }

    public Project updateGraph(String componentName, UnaryOperator<Graph> change) {
        return mapComponents(component -> component.name().equals(componentName)
                ? component.withGraph(change.apply(component.graph()))
                : component);
    }

    /** Where a component runs in an extension. One that is listed as a content script is one, however it is marked. */
    public ExtensionContext contextOf(Component component) {
        boolean listed = ContentScript.allIn(this).stream()
                .anyMatch(script -> script.component().equals(component.name()));
        return listed ? ExtensionContext.CONTENT : component.extensionContext();
    }
}
