package dev.soba.target.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectModule;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a project's modules add to the head of its page: style sheets, styles, markup and plain libraries. */
public final class ModuleHeads {
    /** The app carries this font itself. */
    private static final Pattern MATERIAL_ICONS =
            Pattern.compile(".*//fonts\\.googleapis\\.com/\\w+\\?family=Material\\+Icons");

    private final ProjectAssets assets;
    private final List<ProjectModule> modules;

    public ModuleHeads(ProjectAssets assets) {
        this.assets = assets;
        modules = ProjectModule.allIn(assets).stream()
                .filter(ProjectModule::runsInBrowser)
                .toList();
    }

    /** The project with all of it in front of its own head code. */
    public Project addTo(Project project) {
        String heads =
                modules.stream().flatMap(this::headOf).map(tag -> tag + "\n").collect(Collectors.joining());
        return heads.isEmpty()
                ? project
                : project.withExtras(project.extras()
                        .update(
                                "settings",
                                settings -> settings.with(
                                        "headCode",
                                        heads + settings.text("headCode").orElse(""))));
    }

    List<Problem> problems() {
        return modules.stream()
                .flatMap(module -> module
                        .fault()
                        .map(fault -> Problem.ofProject(
                                Severity.WARNING,
                                "The module “%s” %s. The rest of the app runs without it."
                                        .formatted(module.name(), fault)))
                        .stream())
                .toList();
    }

    private Stream<String> headOf(ProjectModule module) {
        JsonNode browser = module.manifest().get("browser");
        Stream<String> scripts = module.fault().isPresent()
                ? Stream.empty()
                : Stream.concat(texts(module.manifest().get("dependencies")), module.manifest().text("main").stream());
        return Stream.of(
                        texts(browser.path("head")),
                        texts(browser.path("stylesheets"))
                                .filter(sheet -> !MATERIAL_ICONS.matcher(sheet).matches())
                                .map(sheet -> "<link rel=\"stylesheet\" href=\"" + addressOf(sheet, module) + "\">"),
                        texts(browser.path("styles")).map(css -> "<style>" + css.replace("</", "<\\/") + "</style>"),
                        scripts.map(script -> "<script src=\"" + addressOf(script, module) + "\"></script>"))
                .flatMap(tags -> tags);
    }

    /** Manifests name their files from the module's folder or from the project's. */
    private String addressOf(String file, ProjectModule module) {
        String inProject = assets.exists(file) ? file.replaceFirst("^/+", "") : file;
        return AppPage.escape(assets.exists(module.pathOf(file)) ? module.pathOf(file) : inProject);
    }

    private static Stream<String> texts(JsonNode oneOrMany) {
        return (oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText);
    }
}
