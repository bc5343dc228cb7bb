package dev.soba.target.web;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.ModuleHeads;
import dev.soba.target.validation.AppIdentity;
import java.io.IOException;
import java.util.List;

/** Exports a folder that any static server can serve, at any path. */
public final class WebExporter implements Exporter {
    private final AppBundler bundler;

    public WebExporter(AppBundler bundler) {
        this.bundler = bundler;
    }

    @Override
    public Target target() {
        return Target.WEB;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return bundler.problemsOf(ProjectTargets.startingFor(target(), project), assets, target());
    }

    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return bundler.backendsOf(project, assets);
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        Project whole = new ModuleHeads(assets).addTo(ProjectTargets.startingFor(target(), project));
        Bundle bundle = bundler.bundle(
                whole,
                assets,
                target(),
                CompiledApp.IN_PAGE,
                app -> AppPage.html(whole, rootOf(whole), "", app.showsMaterialIcons()));
        for (Hosting hosting : Hosting.chosenIn(project)) {
            bundle = hosting.addTo(bundle, AppIdentity.slugOf(project.name()));
        }
        return project.usesPathUrls() ? new SitePages(whole).addTo(bundle) : bundle;
    }

    /** With path URLs a server may give this page for any address, so it has to say where the app's files are. */
    private static String rootOf(Project project) {
        String address = project.settings().text("baseUrl").orElse("");
        if (!project.usesPathUrls()) {
            return "";
        }
        if (address.matches("(https?://|/).*")) {
            return address.replaceFirst("^https?://[^/]*", "").replaceFirst("/*$", "/");
        }
        return Hosting.chosenIn(project).isEmpty() ? "" : "/";
    }
}
