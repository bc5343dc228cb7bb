package dev.soba.core.nodes.navigation;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.visual.BoxPorts;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Routers, their pages, and the ways to another page. */
public final class PageNodes {
    private static final PortType NAMES = PortType.of(ValueKind.STRING_LIST);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private PageNodes() {}

    public static List<NodeType> all() {
        return List.of(router(), page(), pageInputs(), navigate(), navigateToPath(), externalLink());
    }

    private static NodeType router() {
        PortType overflow = oneOf(new Choice("contentHeight", "Grow"), new Choice("scroll"), new Choice("clip"));
        return NodeType.named(Route.ROUTER, Category.NAVIGATION)
                .labelled("Page Router")
                .help("Shows one of its pages at a time, and keeps the address in step.")
                .traits(Trait.VISUAL, Trait.HAS_CHILDREN)
                .captionFrom("name")
                .initialParameters(Fields.EMPTY.with("name", "Main"))
                .ports(input("name", STRING), input("urlPath", STRING).labelled("URL Path"), input("reset", SIGNAL))
                .group(
                        "Pages",
                        input("pages", PortType.of(ValueKind.PAGES)).editOnly(),
                        output("currentPageTitle", STRING),
                        output("currentPageComponent", STRING),
                        output("isTransitioning", BOOLEAN))
                .group(
                        "Style",
                        input("backgroundColor", COLOR).labelled("Background").byDefault("transparent"),
                        input("clip", overflow).labelled("Long Pages").byDefault("contentHeight"))
                .ports(BoxPorts.mounted())
                .ports(BoxPorts.common())
                .group("Advanced", input("useTransition", BOOLEAN).byDefault(true), BoxPorts.childrenCount())
                .inBrowser(BrowserCode.of("nodes/navigation/router", "Router")
                        .with(BoxPorts.BOUNDS)
                        .prepared(PageNodes::withRoutes))
                .build();
    }

    private static Fields withRoutes(PortContext context, Fields parameters) {
        String start = context.value("pages").path("startPage").asText();
        List<JsonNode> routes = Route.of(context.project(), context.node()).stream()
                .<JsonNode>map(route -> JsonNodeFactory.instance
                        .objectNode()
                        .put("component", route.component())
                        .put("title", route.title())
                        .put("path", route.path()))
                .toList();
        return parameters.without("pages").with("startPage", start).with("routes", Json.array(routes));
    }

    private static NodeType page() {
        Condition listed = Condition.isOn("sitemapIncluded");
        return NodeType.named(Route.PAGE, Category.NAVIGATION)
                .help("The root of a component that a Page Router shows.")
                .traits(Trait.VISUAL, Trait.HAS_CHILDREN)
                .captionFrom("title")
                .ports(
                        input("title", STRING),
                        input("urlPath", STRING).labelled("URL Path").editOnly())
                .ports(BoxPorts.padding(0, 0))
                .group(
                        "Search Engines",
                        input("description", STRING),
                        input("keywords", STRING),
                        input("canonicalUrl", STRING).labelled("Canonical URL"),
                        input("robots", STRING),
                        input("sitemapIncluded", BOOLEAN)
                                .labelled("In Sitemap")
                                .byDefault(true)
                                .editOnly(),
                        input(
                                        "sitemapChangefreq",
                                        oneOf("always", "hourly", "daily", "weekly", "monthly", "yearly", "never"))
                                .labelled("Changes")
                                .byDefault("weekly")
                                .editOnly()
                                .shownWhen(listed),
                        input("sitemapPriority", NUMBER)
                                .labelled("Priority")
                                .byDefault(0.5)
                                .editOnly()
                                .shownWhen(listed))
                .ports(metaTags(
                        "og:",
                        "Open Graph",
                        "title",
                        "description",
                        "url",
                        "type",
                        "image",
                        "image:width",
                        "image:height"))
                .ports(metaTags("twitter:", "Twitter Card", "card", "title", "description", "image"))
                .ports(BoxPorts.common())
                .ports(BoxPorts.childrenCount())
                .inBrowser(BrowserCode.of("nodes/navigation/page", "Page")
                        .with(BoxPorts.BOUNDS)
                        .prepared((context, parameters) -> parameters.with(
                                "title",
                                Route.of(context.component(), context.node()).title())))
                .build();
    }

    private static List<Port> metaTags(String prefix, String heading, String... names) {
        return Stream.of(names)
                .map(name -> input(prefix + name, STRING)
                        .labelled(new Choice(name.replace(':', ' ')).label())
                        .in(heading))
                .toList();
    }

    private static NodeType pageInputs() {
        return NodeType.named(Route.PAGE_INPUTS, Category.NAVIGATION)
                .labelled("Page Inputs")
                .help("Gives a page the values that it was opened with.")
                .ports(
                        input("pathParams", NAMES).labelled("Path Parameters").editOnly(),
                        input("queryParams", NAMES).labelled("Query Parameters").editOnly())
                .dynamicPorts(context -> parameterPorts(context::names, Plug.OUTPUT))
                .inBrowser("nodes/navigation/page", "PageInputs")
                .build();
    }

    private static List<Port> parameterPorts(Function<String, List<String>> namesIn, Plug plug) {
        List<String> names = Stream.of("pathParams", "queryParams")
                .flatMap(list -> namesIn.apply(list).stream())
                .toList();
        return UserPorts.named(names, "pm-", plug, ANY, "Parameters");
    }

    private static NodeType navigate() {
        return NodeType.named("RouterNavigate", Category.NAVIGATION)
                .labelled("Navigate")
                .help("Goes to another page of a Page Router.")
                .captionFrom("target")
                .ports(
                        input("router", STRING),
                        input("target", PortType.of(ValueKind.COMPONENT)).labelled("Page"))
                .ports(
                        input("openInNewTab", BOOLEAN)
                                .labelled("Open in New Tab")
                                .byDefault(false),
                        input("navigate", SIGNAL),
                        output("navigated", SIGNAL))
                .group(
                        "Advanced",
                        input("transitionPriority", oneOf("normal", "urgent")).byDefault("normal"),
                        output("isPending", BOOLEAN))
                .dynamicPorts(PageNodes::routerChoice)
                .dynamicPorts(context -> context.project()
                        .component(context.text("target"))
                        .map(page -> parameterPorts(list -> Route.parameters(page, list), Plug.INPUT))
                        .orElse(List.of()))
                .inBrowser("nodes/navigation/navigate", "Navigate")
                .build();
    }

    private static List<Port> routerChoice(PortContext context) {
        List<Choice> routers = context.project().components().stream()
                .flatMap(Route::routersIn)
                .flatMap(router -> router.parameters().text("name").stream())
                .distinct()
                .map(name -> new Choice(name, name))
                .toList();
        return routers.isEmpty() ? List.of() : List.of(input("router", oneOf(routers)));
    }

    private static NodeType navigateToPath() {
        return NodeType.named("PageStackNavigateToPath", Category.NAVIGATION)
                .labelled("Navigate To Path")
                .help("Goes to an address within the app, such as products/{id}.")
                .captionFrom("path")
                .ports(
                        input("path", STRING),
                        input("queryNames", NAMES).labelled("Query Parameters").editOnly(),
                        input("openInNewTab", BOOLEAN)
                                .labelled("Open in New Tab")
                                .byDefault(false),
                        input("navigate", SIGNAL))
                .dynamicPorts(context -> UserPorts.join(
                        UserPorts.named(
                                UserPorts.scan(PLACEHOLDER, context.text("path")), "p-", Plug.INPUT, ANY, "Parameters"),
                        UserPorts.named(context.names("queryNames"), "q-", Plug.INPUT, ANY, "Query")))
                .inBrowser("nodes/navigation/navigate-to-path", "NavigateToPath")
                .build();
    }

    private static NodeType externalLink() {
        return NodeType.named("net.noodl.externallink", Category.NAVIGATION)
                .labelled("External Link")
                .help("Opens a web address.")
                .captionFrom("link")
                .ports(
                        input("link", STRING),
                        input("openInNewTab", BOOLEAN)
                                .labelled("Open in New Tab")
                                .byDefault(true),
                        input("do", SIGNAL).labelled("Open"))
                .inBrowser("nodes/navigation/external-link", "ExternalLink")
                .build();
    }
}
