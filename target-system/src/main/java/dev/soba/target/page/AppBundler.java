package dev.soba.target.page;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.ProjectCheck;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.script.ScriptNode;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.bundle.PublicAssets;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.validation.TargetCheck;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes what every browser target starts from: a page, its script, and the files that they use. Keep one and share it. */
public final class AppBundler {
    private final AppCompiler compiler;

    public AppBundler(Catalogue catalogue) {
        compiler = new AppCompiler(catalogue);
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
        return problemsOf(project, assets, compile(project, assets));
    }

    public Bundle bundle(Project project, ProjectAssets assets, PageShape shape) throws IOException {
        CompiledApp app = compile(shape.allowsPathUrls() ? project : withHashUrls(project), assets);
        String root = shape.allowsPathUrls() ? rootOf(project) : "";
        Bundle bundle = new Bundle(new PublicAssets(assets).all(), problemsOf(project, assets, app))
                .with(shape.fileName(), Content.of(AppPage.html(project, root, shape.css(), app.showsMaterialIcons())))
                .with(AppPage.SCRIPT, Content.of(app.script()));
        if (app.showsMaterialIcons()) {
            for (Map.Entry<String, Content> file : new TreeMap<>(MaterialIcons.FILES).entrySet()) {
                bundle = bundle.with(file.getKey(), file.getValue());
            }
        }
        return bundle;
    }

    private CompiledApp compile(Project project, ProjectAssets assets) {
        return compiler.compile(ScriptNode.withFilesInlined(project, assets::text));
    }

    private List<Problem> problemsOf(Project project, ProjectAssets assets, CompiledApp app) {
        List<Problem> general =
                ProjectCheck.problemsOf(new ProjectPorts(compiler.catalogue(), project), assets::exists);
        return Stream.of(app.problems(), new ModuleHeads(assets).problems(), general)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** With path URLs a server may give this page for any address, so it has to say where the app's files are. */
    private static String rootOf(Project project) {
        String address = project.settings().text("baseUrl").orElse("");
        boolean isKnown = project.usesPathUrls() && address.matches("(https?://|/).*");
        return isKnown ? address.replaceFirst("^https?://[^/]*", "").replaceFirst("/*$", "/") : "";
    }

    private static Project withHashUrls(Project project) {
        return project.withExtras(
                project.extras().with("settings", project.settings().without("navigationPathType")));
    }
}
