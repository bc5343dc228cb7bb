package dev.soba.target.web;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.compile.Part;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.ModuleHeads;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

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
        return bundler.problemsOf(project, assets, target());
    }

    @Override
    public Optional<BackendAddress> backendOf(Project project, ProjectAssets assets) {
        return bundler.compile(new ModuleHeads(assets).addTo(project), assets, Part.wholeOf(project))
                .backend();
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        Project whole = new ModuleHeads(assets).addTo(project);
        Bundle bundle = bundler.bundle(whole, assets, target());
        return project.usesPathUrls() ? new SitePages(whole).addTo(bundle) : bundle;
    }
}
