package dev.soba.target.page;

import dev.soba.core.analysis.Problem;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A project's head code as a page with a strict content policy may hold it: inline scripts become files, and what cannot run is left out. */
public final class HeadCode {
    private static final String SETTING = "headCode";
    private static final Pattern REMOTE =
            Pattern.compile("\\s*([a-z][a-z0-9+.-]*:|//).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern RUNS = Pattern.compile("|module|.*(java|ecma)script.*", Pattern.CASE_INSENSITIVE);

    private final Map<String, String> scripts = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final String kind;
    private final Project adapted;

    /** The kind of app is for messages, as in "an extension". */
    public HeadCode(Project project, String kind) {
        this.kind = kind;
        adapted = project.settings()
                .text(SETTING)
                .map(html -> project.withExtras(
                        project.extras().with("settings", project.settings().with(SETTING, adapt(html)))))
                .orElse(project);
    }

    /** The project with its head code rewritten. */
    public Project project() {
        return adapted;
    }

    /** The scripts that were inline, by their new paths. */
    public Map<String, String> scripts() {
        return Map.copyOf(scripts);
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private String adapt(String html) {
        Document fragment = Jsoup.parseBodyFragment(html);
        fragment.outputSettings().prettyPrint(false);
        fragment.select("script").forEach(this::adaptScript);
        fragment.getAllElements().forEach(this::removeHandlers);
        return fragment.body().html();
    }

    private void adaptScript(Element script) {
        if (REMOTE.matcher(script.attr("src")).matches()) {
            warn(
                    "The head code loads the script “%s”, which %s may not do, so it is left out. Put a copy in the project folder and load that."
                            .formatted(script.attr("src"), kind));
            script.remove();
        } else if (!script.hasAttr("src")
                && RUNS.matcher(script.attr("type").strip()).matches()) {
            String path = "soba-head-" + (scripts.size() + 1) + ".js";
            scripts.put(path, script.data());
            // These two mean nothing on an inline script, but would change the order of files.
            script.removeAttr("async").removeAttr("defer").attr("src", path).empty();
        }
    }

    private void removeHandlers(Element element) {
        for (Attribute attribute : element.attributes().asList()) {
            if (attribute.getKey().startsWith("on")) {
                warn(
                        "The head code has “%s” on a <%s>, which %s may not run, so it is left out. Move its code into a script."
                                .formatted(attribute.getKey(), element.tagName(), kind));
                element.removeAttr(attribute.getKey());
            }
        }
    }

    private void warn(String message) {
        problems.add(Problem.ofProject(Problem.Severity.WARNING, message));
    }
}
