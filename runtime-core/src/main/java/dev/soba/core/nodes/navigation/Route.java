package dev.soba.core.nodes.navigation;

import dev.soba.core.project.Component;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A page of a router.
 *
 * @param path its part of the address, in which {@code {name}} stands for a parameter
 * @param page the Page node of the component
 */
public record Route(String component, String title, String path, Node page) {
    static final String ROUTER = "Router";
    static final String PAGE = "Page";
    static final String PAGE_INPUTS = "PageInputs";

    /** The pages of a router. A component that is missing or has no Page node is none. */
    public static List<Route> of(Project project, Node router) {
        return router.parameters()
                .get("pages")
                .path("routes")
                .valueStream()
                .flatMap(name -> project.component(name.asText()).stream())
                .filter(component -> !component.isServerSide())
                .flatMap(component -> nodesOf(component, PAGE).limit(1).map(page -> of(component, page)))
                .toList();
    }

    /** The routers of a component. */
    public static Stream<Node> routersIn(Component component) {
        return nodesOf(component, ROUTER);
    }

    static Route of(Component component, Node page) {
        String title = page.parameters().text("title").orElse(component.shortName());
        StringBuilder path = new StringBuilder(page.parameters()
                .text("urlPath")
                .orElse(title.toLowerCase(Locale.ROOT).replaceAll("\\s+", "-")));
        for (String name : parameters(component, "pathParams")) {
            if (path.indexOf("{" + name + "}") < 0) {
                path.append("/{").append(name).append('}');
            }
        }
        return new Route(component.name(), title, path.toString(), page);
    }

    /** The names in one list of the component's Page Inputs nodes. */
    static List<String> parameters(Component component, String list) {
        return nodesOf(component, PAGE_INPUTS)
                .flatMap(node -> NameLists.of(node.parameters().get(list)).stream())
                .distinct()
                .toList();
    }

    private static Stream<Node> nodesOf(Component component, String type) {
        return component.graph().nodes().stream().filter(node -> node.type().equals(type));
    }
}
