package dev.soba.core.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Node;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the places where a node names a component: as its type, or as a template, page or popup. */
public final class ComponentReferences {
    /** The one script whose strings are component names: it picks the template of a Repeater. */
    private static final String TEMPLATE_SCRIPT = "templateScript";

    private static final Pattern QUOTED_PATH = Pattern.compile("(?<=['\"`])\\.{0,2}/[^'\"`\\n]+(?=['\"`])");

    private ComponentReferences() {}

    /** The components of the project that a node uses directly. */
    public static Set<String> of(ProjectPorts ports, Component component, Node node) {
        Set<String> names = new LinkedHashSet<>();
        map(ports, component, node, name -> {
            ports.project().component(name).ifPresent(found -> names.add(name));
            return name;
        });
        return names;
    }

    /** Passes everything that may be a component's name through a function. Children are left alone. */
    public static Node map(ProjectPorts ports, Component component, Node node, UnaryOperator<String> rename) {
        Fields parameters = node.parameters().mapValues((name, value) -> {
            if (name.equals(TEMPLATE_SCRIPT) && value.isTextual()) {
                return Json.of(QUOTED_PATH
                        .matcher(value.asText())
                        .replaceAll(path -> Matcher.quoteReplacement(renameInScript(component, path.group(), rename))));
            }
            if (value.isValueNode() && !value.asText().startsWith("/")) {
                return value;
            }
            // A port that is unknown or switched off gets the benefit of the doubt. A Text reading "/Home" does not.
            boolean mayRefer = ports.portsOf(component, node)
                    .find(Plug.INPUT, name)
                    .map(ComponentReferences::takesComponents)
                    .orElse(true);
            return mayRefer ? mapPaths(value, rename) : value;
        });
        return node.withParameters(parameters).withType(node.isInstance() ? rename.apply(node.type()) : node.type());
    }

    /** A path that starts with "./" or "../" counts from the component's own path. */
    private static String renameInScript(Component component, String written, UnaryOperator<String> rename) {
        String name = ComponentPaths.resolve(component.name(), written);
        String renamed = rename.apply(name);
        return renamed.equals(name) ? written : renamed;
    }

    private static boolean takesComponents(Port port) {
        return port.type().kind() == ValueKind.COMPONENT || port.type().kind() == ValueKind.PAGES;
    }

    private static JsonNode mapPaths(JsonNode value, UnaryOperator<String> rename) {
        if (value.isArray()) {
            return Json.array(
                    value.valueStream().map(item -> mapPaths(item, rename)).toList());
        }
        if (value.isObject()) {
            return Fields.of(value)
                    .mapValues((key, member) -> mapPaths(member, rename))
                    .toJson();
        }
        return value.isTextual() && value.asText().startsWith("/") ? Json.of(rename.apply(value.asText())) : value;
    }
}
