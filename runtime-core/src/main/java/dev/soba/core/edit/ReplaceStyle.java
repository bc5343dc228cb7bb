package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import java.util.Optional;

/**
 * Renames or removes a colour style or text style. What uses it follows a rename, and keeps a removed colour.
 *
 * @param kind {@link ValueKind#COLOR} or {@link ValueKind#TEXT_STYLE}
 * @param newName empty to remove the style
 */
public record ReplaceStyle(Catalogue catalogue, ValueKind kind, String name, Optional<String> newName) implements Edit {
    @Override
    public String label() {
        return newName.isPresent() ? "Rename Style" : "Delete Style";
    }

    @Override
    public Project applyTo(Project project) {
        boolean isColor = kind == ValueKind.COLOR;
        JsonNode replacement =
                newName.map(Json::of).orElse(isColor ? project.colorStyles().get(name) : Json.MISSING);
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        Project result = project.mapComponents(component -> component.withGraph(component
                        .graph()
                        .mapNodes(node ->
                                node.withLook(replaceIn(node.look(), ports.portsOf(component, node), replacement)))))
                .withVariants(project.variants().stream()
                        .map(variant -> catalogue
                                .find(variant.typeName())
                                .map(type -> variant.withLook(replaceIn(variant.look(), type.ports(), replacement)))
                                .orElse(variant))
                        .toList());
        if (isColor) {
            result = result.updateStyles(
                    "text",
                    styles -> styles.mapValues((key, style) -> name.equals(
                                    style.path("color").textValue())
                            ? Fields.of(style).with("color", replacement).toJson()
                            : style));
        }
        return result.updateStyles(
                isColor ? "colors" : "text",
                styles -> newName.map(to -> styles.rename(name, to)).orElseGet(() -> styles.without(name)));
    }

    /** At whatever depth of a look, the innermost key is the port. */
    private Fields replaceIn(Fields look, NodePorts ports, JsonNode replacement) {
        return look.mapValues((key, value) -> {
            if (value.isObject()) {
                return replaceIn(Fields.of(value), ports, replacement).toJson();
            }
            boolean refers = name.equals(value.textValue())
                    && ports.find(Plug.INPUT, key)
                            .filter(port -> port.type().kind() == kind)
                            .isPresent();
            return refers ? replacement : value;
        });
    }
}
