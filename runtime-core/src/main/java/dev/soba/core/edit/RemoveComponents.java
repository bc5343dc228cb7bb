package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.ContentScript;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;

/** Removes a component or folder with all that is below it. Routers forget the pages; instances stay, as problems. */
public record RemoveComponents(String path) implements Edit {
    @Override
    public String label() {
        return "Delete Component";
    }

    @Override
    public Project applyTo(Project project) {
        List<ContentScript> scripts = ContentScript.allIn(project).stream()
                .filter(script -> !ComponentPaths.isWithin(script.component(), path))
                .toList();
        Project rest = ContentScript.storeIn(project, scripts)
                .withComponents(project.components().stream()
                        .filter(component -> !ComponentPaths.isWithin(component.name(), path))
                        .toList())
                .mapNodes(this::forgetPages);
        boolean lostRoot =
                project.rootComponent().isPresent() && rest.rootComponent().isEmpty();
        return lostRoot ? rest.withExtras(rest.extras().without("rootNodeId")) : rest;
    }

    private Node forgetPages(Node node) {
        Fields pages = node.parameters().fields("pages");
        List<JsonNode> routes = pages.get("routes")
                .valueStream()
                .filter(route -> !isRemoved(route))
                .toList();
        if (routes.size() == pages.get("routes").size()) {
            return node;
        }
        JsonNode start = pages.get("startPage");
        return node.withParameter(
                "pages",
                pages.with("routes", Json.array(routes))
                        .with(
                                "startPage",
                                isRemoved(start) ? routes.stream().findFirst().orElse(Json.MISSING) : start)
                        .toJson());
    }

    private boolean isRemoved(JsonNode name) {
        return ComponentPaths.isWithin(name.asText(), path);
    }
}
