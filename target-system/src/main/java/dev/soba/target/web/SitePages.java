package dev.soba.target.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.soba.core.json.Fields;
import dev.soba.core.nodes.navigation.Route;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.MaterialIcons;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** With path URLs, gives each page a file at its address, so that a reload or a link needs no rule on the server. */
final class SitePages {
    private static final Pattern PLAIN_PATH =
            Pattern.compile("[^./\\\\{}:*?\"<>|\\p{Cntrl}][^/\\\\{}:*?\"<>|\\p{Cntrl}]{0,80}");
    private static final String SITEMAP = "sitemap.xml";

    private final Project project;
    private final Map<List<String>, Route> routes = new LinkedHashMap<>();

    SitePages(Project project) {
        this.project = project;
        project.rootComponent().ifPresent(root -> collect(root, List.of(), new HashSet<>()));
    }

    private void collect(Component component, List<String> prefix, Set<String> outer) {
        if (!outer.add(component.name())) {
            return;
        }
        for (Node router : Route.routersIn(component).toList()) {
            for (Route route : Route.of(project, router)) {
                String tail = router.parameters().text("urlPath").orElse("") + "/" + route.path();
                List<String> path = Stream.concat(prefix.stream(), Arrays.stream(tail.split("/")))
                        .filter(segment -> !segment.isEmpty())
                        .toList();
                if (path.stream()
                                .allMatch(segment -> PLAIN_PATH.matcher(segment).matches())
                        && routes.putIfAbsent(path, route) == null) {
                    project.component(route.component()).ifPresent(page -> collect(page, path, new HashSet<>(outer)));
                }
            }
        }
        component.graph().nodes().stream()
                .flatMap(node -> project.component(node.type()).stream())
                .forEach(inner -> collect(inner, prefix, outer));
    }

    Bundle addTo(Bundle app) {
        boolean withIcons = app.files().keySet().containsAll(MaterialIcons.FILES.keySet());
        Bundle site = app;
        for (List<String> path : routes.keySet()) {
            String file = String.join("/", path) + "/index.html";
            if (!path.isEmpty() && site.hasRoomFor(file)) {
                site = site.with(file, Content.of(AppPage.html(project, "../".repeat(path.size()), "", withIcons)));
            }
        }
        String address = project.settings().text("baseUrl").orElse("");
        return address.matches("https?://.+") && site.hasRoomFor(SITEMAP)
                ? site.with(SITEMAP, Content.of(sitemap(address)))
                : site;
    }

    private String sitemap(String address) {
        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
        routes.forEach((path, route) -> {
            Fields page = route.page().parameters();
            if (page.get("sitemapIncluded").asBoolean(true)) {
                String url = path.stream()
                        .map(segment -> URLEncoder.encode(segment, UTF_8).replace("+", "%20"))
                        .collect(Collectors.joining("/", address.replaceFirst("/*$", "/"), ""));
                xml.append("<url><loc>%s</loc><changefreq>%s</changefreq><priority>%s</priority></url>\n"
                        .formatted(
                                AppPage.escape(url),
                                AppPage.escape(page.text("sitemapChangefreq").orElse("weekly")),
                                page.get("sitemapPriority").asDouble(0.5)));
            }
        });
        return xml.append("</urlset>\n").toString();
    }
}
