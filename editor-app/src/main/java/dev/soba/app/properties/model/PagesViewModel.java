package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.edit.AddComponent;
import dev.soba.core.edit.Batch;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pages of a router. While it has any, one of them is the start page. */
public record PagesViewModel(PortViewModel target) {
    private static final String PAGE_TYPE = "Page";
    private static final String FOLDER = "/Pages/";
    private static final String ROUTES = "routes";
    private static final String START = "startPage";

    public List<String> routes() {
        return target.value().path(ROUTES).valueStream().map(JsonNode::asText).toList();
    }

    public String startPage() {
        return target.value().path(START).asText("");
    }

    /** The components with a Page node that the router does not have yet. */
    public List<String> candidates() {
        return target.project().components().stream()
                .filter(component -> component.graph().nodes().stream()
                        .anyMatch(node -> node.type().equals(PAGE_TYPE)))
                .map(Component::name)
                .filter(name -> !routes().contains(name)
                        && !name.equals(target.subject().componentName()))
                .toList();
    }

    public void add(String page) {
        target.set(with(page));
    }

    public void remove(String page) {
        target.set(
                valueOf(routes().stream().filter(route -> !route.equals(page)).toList(), startPage()));
    }

    public void startWith(String page) {
        target.set(valueOf(routes(), page));
    }

    public Optional<String> objectionToNew(String name) {
        if (name.isEmpty() || name.contains("/")) {
            return Optional.of("Give the page a name without “/”.");
        }
        return target.project().component(FOLDER + name).map(taken -> "There is a page with that name already.");
    }

    /** Makes a page component and adds it, as one step. */
    public void create(String name) {
        Component page =
                Component.create(FOLDER + name, List.of(Node.create(PAGE_TYPE).at(new Position(0, 0))));
        Subject subject = target.subject();
        subject.session()
                .apply(Batch.of("New Page", new AddComponent(page), subject.write(target.port(), with(page.name()))));
    }

    private JsonNode with(String page) {
        return valueOf(Stream.concat(routes().stream(), Stream.of(page)).toList(), startPage());
    }

    private JsonNode valueOf(List<String> routes, String wantedStart) {
        JsonNode start = routes.contains(wantedStart)
                ? Json.of(wantedStart)
                : routes.stream().findFirst().map(Json::of).orElse(Json.MISSING);
        return Fields.of(target.value())
                .with(START, start)
                .with(ROUTES, Json.array(routes.stream().map(Json::of).toList()))
                .toJson();
    }
}
