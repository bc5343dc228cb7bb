package dev.soba.target.compile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.BrowserCode.InvalidParameterException;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Writes the {@code NodeSpec} of one node. */
final class NodeCompiler {
    private final Compilation compilation;
    private final Component component;
    private final Node node;
    private final Set<String> wiredPorts;
    private final NodeType type;
    private final NodePorts ports;
    private final ObjectNode spec = JsonNodeFactory.instance.objectNode();

    NodeCompiler(Compilation compilation, Component component, Node node, Set<String> wiredPorts) {
        this.compilation = compilation;
        this.component = component;
        this.node = node;
        this.wiredPorts = wiredPorts;
        type = compilation.ports.typeOf(node).orElseThrow();
        ports = compilation.ports.portsOf(component, node);
    }

    ObjectNode compile() {
        spec.put("type", node.type());
        if (compilation.keepsIds) {
            spec.put("id", node.id());
        }
        compilation.library.addType(type);
        Fields parameters = prepared(compilation.looks.resolve(node.parameters(), ports));
        if (type.is(Trait.NEEDS_BACKEND)) {
            compilation
                    .backendNeeds
                    .noteNode(new PortContext(compilation.ports, component, node))
                    .forEach(warning -> compilation.warn(component, node, warning));
            parameters = compilation.backendNeeds.shipped(parameters);
        }
        parameters.forEach(this::addParameter);
        List<JsonNode> looks = new ArrayList<>(List.of(spec));
        if (type.is(Trait.HAS_VARIANTS)) {
            node.variant().ifPresent(name -> spec.put("variant", name));
            compilation.looks.addStates(spec, node.stateParameters(), node.extras(), ports);
            looks.addAll(compilation.looks.variantsFor(node, type, wiredPorts.contains("variant")));
        }
        compilation.looks.addBreakpoints(spec, node, ports);
        if (looks.stream().anyMatch(Looks::followsBreakpoints)) {
            spec.withArrayProperty("features").add(compilation.library.addFeature(Library.BREAKPOINTS));
            compilation.library.addService(Library.BREAKPOINT_MANAGER);
        }
        Set<String> portsInUse = new HashSet<>(wiredPorts);
        looks.stream()
                .flatMap(Looks::layersOf)
                .forEach(layer -> layer.forEachEntry((port, value) -> portsInUse.add(port)));
        addFeatures(portsInUse, looks.stream().anyMatch(look -> look.has("states")));
        compilation.looks.noteIcons(ports, looks, wiredPorts);
        return spec;
    }

    private Fields prepared(Fields parameters) {
        BrowserCode code = type.browserCode().orElse(null);
        try {
            return code == null
                    ? parameters
                    : code.preparation().prepare(new PortContext(compilation.ports, component, node), parameters);
        } catch (InvalidParameterException invalid) {
            compilation.warn(component, node, Objects.requireNonNull(invalid.getMessage()));
            return Fields.EMPTY;
        }
    }

    private void addParameter(String name, JsonNode value) {
        Port port = ports.find(Plug.INPUT, name).orElse(null);
        Function<String, Script> form =
                type.browserCode().map(code -> code.scripts().get(name)).orElse(null);
        if (port != null && form != null) {
            addScript("parameters", port, value.asText(), form);
        } else if (port != null && port.type().kind() == ValueKind.ARRAY && value.isTextual()) {
            addScript(
                    "arrays",
                    port,
                    value.asText(),
                    text -> new Script(
                            false, "", "return(" + text.stripTrailing().replaceFirst(";$", "") + "\n)"));
        } else {
            spec.withObjectProperty("parameters").set(name, value);
        }
    }

    private void addScript(String section, Port port, String text, Function<String, Script> form) {
        if (text.isBlank()) {
            return;
        }
        if (text.contains("breakpointManager")) {
            compilation.library.addService(Library.BREAKPOINT_MANAGER);
        }
        Script script = form.apply(text);
        compilation
                .syntax
                .faultOf(script)
                .ifPresentOrElse(
                        fault -> compilation.warn(
                                component,
                                node,
                                "“%s” has a syntax error and does not run (%s).".formatted(port.displayName(), fault)),
                        () -> spec.withObjectProperty(section)
                                .set(port.name(), JavaScript.code(compilation.functionOf(script))));
    }

    private void addFeatures(Set<String> portsInUse, boolean hasStates) {
        for (Feature feature : type.browserCode().map(BrowserCode::features).orElse(List.of())) {
            if ((hasStates && feature.servesStates()) || !Collections.disjoint(feature.ports(), portsInUse)) {
                spec.withArrayProperty("features").add(compilation.library.addFeature(feature));
            }
        }
    }
}
