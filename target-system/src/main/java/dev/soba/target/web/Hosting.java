package dev.soba.target.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.SetProjectValue;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A hosting service, and what it needs in order to answer every path of a site with the app's page. */
public enum Hosting {
    NETLIFY("Netlify"),
    VERCEL("Vercel"),
    CLOUDFLARE("Cloudflare Pages");

    /** Where a project lists the ones that its web export is for. */
    public static final List<String> PATH = List.of(ProjectTargets.KEY, Target.WEB.id(), "hosting");

    private static final String OWN_ERROR_PAGE = "404.html";

    private final String label;

    Hosting(String label) {
        this.label = label;
    }

    public static Set<Hosting> chosenIn(Project project) {
        JsonNode stored = project.extras().at(PATH);
        List<String> ids = (stored.isArray() ? stored.valueStream() : Stream.of(stored))
                .map(id -> id.asText().toLowerCase(Locale.ROOT))
                .toList();
        Set<Hosting> chosen = EnumSet.allOf(Hosting.class);
        chosen.removeIf(hosting -> !ids.contains(hosting.id()));
        return chosen;
    }

    public static Edit choose(Collection<Hosting> chosen) {
        List<JsonNode> ids = chosen.stream()
                .distinct()
                .sorted()
                .map(hosting -> Json.of(hosting.id()))
                .toList();
        return new SetProjectValue("Change Hosting", PATH, ids.isEmpty() ? Json.MISSING : Json.array(ids));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** Files that exist win over the rules. A settings file of the project's own stays as it is. */
    Bundle addTo(Bundle site, String siteName) {
        return switch (this) {
            // Not in _redirects, which Cloudflare reads too, and where it refuses this rule as a loop.
            case NETLIFY -> unlessThere(site, "netlify.toml", """
                    [[redirects]]
                    from = "/*"
                    to = "/index.html"
                    status = 200
                    """);
            case VERCEL -> unlessThere(site, "vercel.json", """
                    {
                      "rewrites": [{ "source": "/(.*)", "destination": "/index.html" }]
                    }
                    """);
            case CLOUDFLARE -> withoutErrorPage(unlessThere(site, "wrangler.toml", """
                    name = "%s"
                    pages_build_output_dir = "."
                    compatibility_date = "2026-01-01"
                    """.formatted(siteName)));
        };
    }

    private static Bundle unlessThere(Bundle site, String path, String text) {
        return site.hasRoomFor(path) ? site.with(path, Content.of(text)) : site;
    }

    /** Pages needs no rule: it answers unknown paths with the app for as long as the site has no error page. */
    private static Bundle withoutErrorPage(Bundle site) {
        Map<String, Content> files = new TreeMap<>(site.files());
        return files.remove(OWN_ERROR_PAGE) == null
                ? site
                : new Bundle(files, site.problems())
                        .withProblems(
                                List.of(
                                        Problem.ofProject(
                                                Problem.Severity.WARNING,
                                                "The project's 404.html is left out, because Cloudflare Pages would show it in place of the app's pages.")));
    }
}
