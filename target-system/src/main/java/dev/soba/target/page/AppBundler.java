package dev.soba.target.page;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.script.ScriptNode;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.bundle.PublicAssets;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.compile.Part;
import dev.soba.target.validation.TargetCheck;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes what every browser target starts from: a page, its script, and the files that they use. Keep one and share it. */
public final class AppBundler {
    private final AppCompiler compiler;

    public AppBundler(Catalogue catalogue) {
        compiler = new AppCompiler(catalogue);
    }

    public AppCompiler compiler() {
        return compiler;
    }

    public Catalogue catalogue() {
        return compiler.catalogue();
    }

    /** What cannot run on a target, and then the problems that hold for every target. */
    public List<Problem> problemsOf(Project project, ProjectAssets assets, Target target) {
        List<Problem> misfits = TargetCheck.problemsOf(new ProjectPorts(catalogue(), project), target);
        return Stream.concat(misfits.stream(), problemsOf(project, assets).stream())
                .toList();
    }

    /** The problems that hold for every target. Nothing is linked or written. */
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return problemsOf(project, assets, List.of(compile(project, assets, Part.wholeOf(project))));
    }

    /** An app of one page. Components that hold nodes of other targets stay out of it. */
    public Bundle bundle(
            Project project, ProjectAssets assets, Target target, Symbol entry, Function<CompiledApp, String> page)
            throws IOException {
        ProjectPorts ports = new ProjectPorts(catalogue(), project);
        List<Component> fitting = project.components().stream()
                .filter(component -> TargetCheck.hasNoForeignNodes(ports, component, target))
                .toList();
        CompiledApp app = compile(project, assets, Part.wholeOf(project).withComponents(fitting));
        Bundle bundle = new Bundle(new PublicAssets(assets).all(), problemsOf(project, assets, List.of(app)))
                .withProblems(TargetCheck.problemsOf(ports, target))
                .with("index.html", Content.of(page.apply(app)))
                .with(AppPage.SCRIPT, Content.of(app.script(entry, target)));
        return app.showsMaterialIcons() ? bundle.with(MaterialIcons.FILES) : bundle;
    }

    /** The backends that an app of one page calls. */
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return compile(new ModuleHeads(assets).addTo(project), assets, Part.wholeOf(project))
                .backends();
    }

    /** Compiles a part, with the text of the script files that its nodes name. */
    public CompiledApp compile(Project project, ProjectAssets assets, Part part) {
        Project inlined = ScriptNode.withFilesInlined(project, assets::text);
        Set<String> names = part.components().stream().map(Component::name).collect(Collectors.toSet());
        return compiler.compile(
                inlined,
                part.withComponents(inlined.components().stream()
                        .filter(component -> names.contains(component.name()))
                        .toList()));
    }

    /** What compiling has found, and the problems that hold for every target. */
    public List<Problem> problemsOf(Project project, ProjectAssets assets, Collection<CompiledApp> apps) {
        List<Problem> compiled =
                apps.stream().flatMap(app -> app.problems().stream()).toList();
        List<Problem> general =
                ProjectCheck.problemsOf(new ProjectPorts(compiler.catalogue(), project), assets::exists);
        return Stream.of(compiled, new ModuleHeads(assets).problems(), general)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** For pages that no server stands behind. */
    public static Project withHashUrls(Project project) {
        return project.withExtras(
                project.extras().with("settings", project.settings().without("navigationPathType")));
    }
}
