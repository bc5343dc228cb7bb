package dev.soba.target.compile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Breakpoint;
import dev.soba.core.project.Breakpoints;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.Styled;
import dev.soba.core.project.Variant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles layers of parameters, and gathers the variants and styles that the app turns out to need. */
final class Looks {
    private static final String MATERIAL_ICONS = "material-icons";

    private final Fields colors;
    private final Fields textStyles;
    private final Breakpoints breakpoints;
    private final List<Variant> variants;
    private final ObjectNode usedVariants = JsonNodeFactory.instance.objectNode();
    private boolean needsColorNames;
    private boolean showsIcons;

    Looks(Project project) {
        colors = project.colorStyles();
        textStyles = project.textStyles();
        breakpoints = project.breakpoints();
        variants = project.variants();
    }

    /** Drops stale parameters, and puts colours in place of the names of colour styles. */
    Fields resolve(Fields parameters, NodePorts ports) {
        ObjectNode resolved = JsonNodeFactory.instance.objectNode();
        parameters.forEach((name, value) -> ports.find(Plug.INPUT, name)
                .filter(port -> !port.type().isSignal() && !value.isNull())
                .ifPresent(port -> resolved.set(name, port.type().kind() == ValueKind.COLOR ? color(value) : value)));
        return Fields.of(resolved);
    }

    private JsonNode color(JsonNode value) {
        return colors.has(value.asText()) ? colors.get(value.asText()) : value;
    }

    /** Adds the visual states of a node or variant, whose transitions are among its {@code fields}. */
    void addStates(ObjectNode look, Fields stateParameters, Fields fields, NodePorts ports) {
        stateParameters.forEach((state, parameters) -> {
            Fields resolved = resolve(Fields.of(parameters), ports);
            if (!resolved.isEmpty()) {
                look.withObjectProperty("states").set(state, resolved.toJson());
            }
        });
        setUnlessEmpty(look, "transitions", fields.fields("stateTransitions"));
        setUnlessEmpty(look, "defaultTransitions", fields.fields("defaultStateTransitions"));
    }

    /** Adds what a node or variant sets for breakpoints, with the cascade worked out, so that the runtime needs none. */
    void addBreakpoints(ObjectNode look, Styled styled, NodePorts ports) {
        if (!breakpoints.isEnabled()
                || (styled.breakpointParameters().isEmpty()
                        && styled.stateBreakpointParameters().isEmpty())) {
            return;
        }
        for (Breakpoint breakpoint : breakpoints.all()) {
            ObjectNode values = JsonNodeFactory.instance.objectNode();
            for (String id : breakpoints.inheritedAt(breakpoint.id())) {
                responsive(styled.breakpointParameters().fields(id), ports).forEach(values::set);
            }
            if (!values.isEmpty()) {
                look.withObjectProperty("breakpoints").set(breakpoint.id(), values);
            }
        }
        styled.stateBreakpointParameters().forEach((situation, parameters) -> {
            Fields values = responsive(Fields.of(parameters), ports);
            if (!values.isEmpty()) {
                look.withObjectProperty("states").set(situation, values.toJson());
            }
        });
    }

    private Fields responsive(Fields parameters, NodePorts ports) {
        Fields spelledOut = parameters;
        for (String gap : List.of("rowGap", "columnGap")) {
            spelledOut = parameters.has(gap) ? spelledOut : spelledOut.with(gap, parameters.get("gap"));
        }
        return resolve(spelledOut, ports)
                .mapValues((name, value) -> ports.find(Plug.INPUT, name)
                                .filter(Port::followsBreakpoints)
                                .isPresent()
                        ? value
                        : Json.MISSING);
    }

    static boolean followsBreakpoints(JsonNode look) {
        return look.has("breakpoints")
                || look.path("states")
                        .propertyStream()
                        .anyMatch(state -> state.getKey().contains(":"));
    }

    void addRangesTo(ObjectNode app) {
        ArrayNode ranges = app.putObject("breakpoints")
                .put("base", breakpoints.base().id())
                .putArray("ranges");
        for (Breakpoint breakpoint : breakpoints.inCascadeOrder()) {
            ArrayNode range = ranges.addArray().add(breakpoint.id()).add(breakpoint.minWidth());
            breakpoint.maxWidth().ifPresent(range::add);
        }
    }

    /** The variants that a node can have: its own, or any of its type if a wire chooses. */
    List<JsonNode> variantsFor(Node node, NodeType type, boolean isChosenByWire) {
        List<Variant> ofType = variants.stream()
                .filter(variant -> variant.typeName().equals(node.type()))
                .toList();
        Optional<String> own = node.variant()
                .filter(name ->
                        ofType.stream().anyMatch(variant -> variant.name().equals(Optional.of(name))));
        return ofType.stream()
                .filter(variant -> isChosenByWire || variant.name().equals(own))
                .map(variant -> use(variant, type))
                .toList();
    }

    private JsonNode use(Variant variant, NodeType type) {
        ObjectNode look = usedVariants
                .withObjectProperty(type.name())
                .withObjectProperty(variant.name().orElse(""));
        if (look.isEmpty()) {
            look.set("parameters", resolve(variant.parameters(), type.ports()).toJson());
            addStates(look, variant.stateParameters(), variant.fields(), type.ports());
            addBreakpoints(look, variant, type.ports());
        }
        return look;
    }

    static Stream<JsonNode> layersOf(JsonNode look) {
        return Stream.concat(
                Stream.of(look.path("parameters")), look.path("states").valueStream());
    }

    /** A wire may carry the name of a colour style, so the names have to be known at run time. */
    void keepColorNames() {
        needsColorNames = true;
    }

    /** Variants often choose an icon that nothing switches on, and that must not cost the app a font. */
    void noteIcons(NodePorts ports, List<JsonNode> looks, Set<String> wiredPorts) {
        if (showsIcons || ports.find(Plug.INPUT, "iconIconSource").isEmpty()) {
            return;
        }
        List<JsonNode> layers = looks.stream().flatMap(Looks::layersOf).toList();
        boolean isOn = wiredPorts.contains("useIcon")
                || ports.find(Plug.INPUT, "useIcon")
                        .map(port -> port.defaultValue().asBoolean())
                        .orElse(true)
                || layers.stream().anyMatch(layer -> layer.path("useIcon").asBoolean());
        showsIcons = isOn
                && (wiredPorts.contains("iconIconSource")
                        || layers.stream()
                                .anyMatch(layer -> layer.path("iconIconSource")
                                        .path("class")
                                        .asText()
                                        .equals(MATERIAL_ICONS)));
    }

    /** A CSS class or a script can ask for the font too. */
    boolean showsMaterialIcons(Project project) {
        return showsIcons
                || project.components().stream()
                        .flatMap(component -> component.graph().nodes().stream())
                        .flatMap(node -> node.parameters().toJson().valueStream())
                        .anyMatch(value -> value.asText().contains(MATERIAL_ICONS));
    }

    void addStylesTo(ObjectNode app) {
        setUnlessEmpty(app, "variants", Fields.of(usedVariants));
        setUnlessEmpty(
                app,
                "textStyles",
                textStyles.mapValues((name, style) -> Fields.of(style)
                        .with("color", color(style.path("color")))
                        .toJson()));
        if (needsColorNames) {
            setUnlessEmpty(app, "colors", colors);
        }
    }

    private static void setUnlessEmpty(ObjectNode object, String key, Fields value) {
        if (!value.isEmpty()) {
            object.set(key, value.toJson());
        }
    }
}
