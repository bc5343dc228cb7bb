package dev.soba.core.edit;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import java.util.List;

/** Lists a component among the pages of a Router. The first page becomes its start page. */
public record AddPage(String component, String routerId, String page) implements GraphEdit {
    @Override
    public String label() {
        return "Add Page";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(
                routerId, router -> router.withParameters(router.parameters().update("pages", this::add)));
    }

    private Fields add(Fields pages) {
        return pages.with("startPage", pages.text("startPage").orElse(page))
                .with(
                        "routes",
                        Json.array(
                                Trees.concat(pages.get("routes").valueStream().toList(), List.of(Json.of(page)))));
    }
}
