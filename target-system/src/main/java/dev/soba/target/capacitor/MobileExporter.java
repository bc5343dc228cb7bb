package dev.soba.target.capacitor;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.BackendNote;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.installed.InstalledApp;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.ModuleHeads;
import dev.soba.target.validation.AppIdentity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Exports a Capacitor 8 project, whose one script makes the Android and iOS projects. */
public final class MobileExporter implements Exporter {
    private static final Symbol ENTRY = new Symbol("target/capacitor/native/start", "start");
    private static final String PLUGINS = "soba-plugins.js";

    private final AppBundler bundler;

    public MobileExporter(AppBundler bundler) {
        this.bundler = bundler;
    }

    /** What the nodes need, with the usual texts in place of the designer's. */
    public static List<Permission> needsOf(Catalogue catalogue, Project project) {
        return new InstalledApp(catalogue, project, Target.CAPACITOR).permissions(NativeNeeds.OF_EVERY_APP);
    }

    @Override
    public Target target() {
        return Target.CAPACITOR;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return Stream.concat(
                        ownProblems(project, assets).stream(),
                        bundler.problemsOf(InstalledApp.adapt(project, target()), assets, target()).stream())
                .toList();
    }

    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return bundler.backendsOf(project, assets);
    }

    @Override
    public List<Permission> permissionsOf(Project project, ProjectAssets assets) {
        return needsOf(bundler.catalogue(), project).stream()
                .map(MobileSettings.of(project)::worded)
                .toList();
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        Project whole = new ModuleHeads(assets).addTo(InstalledApp.adapt(project, target()));
        MobileSettings settings = MobileSettings.of(project);
        SafeArea safeArea = SafeArea.of(whole);
        return bundler.bundle(
                        whole,
                        assets,
                        target(),
                        ENTRY,
                        app -> AppPage.ofInstalled(
                                whole,
                                settings.identity().appName(),
                                "<script src=\"" + PLUGINS + "\"></script>",
                                safeArea.css(),
                                app.showsMaterialIcons()))
                .with(PLUGINS, Content.of("// Each sync puts the scripts of Capacitor and its plugins here.\n"))
                .under("www")
                .withProblems(ownProblems(project, assets))
                .with(new MobileProject(settings, permissionsOf(project, assets), safeArea, iconOf(project, assets))
                        .files());
    }

    private List<Problem> ownProblems(Project project, ProjectAssets assets) {
        List<Problem> problems = new ArrayList<>(MobileSettings.of(project).problems());
        problems.addAll(iconOf(project, assets).problems(MobileProject.LARGEST_ICON));
        problems.addAll(SafeArea.problemsOf(project));
        backendsOf(project, assets).stream()
                .filter(backend ->
                        backend.address().isLoopback() || backend.address().isPlainHttp())
                .forEach(backend ->
                        problems.add(Problem.ofProject(Problem.Severity.WARNING, BackendNote.on(backend, target()))));
        return problems;
    }

    private AppIcon iconOf(Project project, ProjectAssets assets) {
        return new AppIcon(
                project, assets, target(), AppIdentity.of(project, target()).appName());
    }
}
