package dev.soba.extension;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import java.io.IOException;
import java.util.List;

/** Exports a Manifest V3 extension with a popup, an options page, a background worker and content scripts. */
public final class ExtensionExporter implements Exporter {
    private final AppBundler bundler;
    private final Browser browser;

    public ExtensionExporter(AppBundler bundler, Browser browser) {
        this.bundler = bundler;
        this.browser = browser;
    }

    @Override
    public Target target() {
        return Target.EXTENSION;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return new ExtensionBuild(project, assets, bundler, browser).problems();
    }

    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return new ExtensionBuild(project, assets, bundler, browser).backends();
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        return new ExtensionBuild(project, assets, bundler, browser).bundle();
    }

    /** All that the manifest asks for, the sites of content scripts included: one for each name, with its reasons. */
    @Override
    public List<Permission> permissionsOf(Project project, ProjectAssets assets) {
        return new ExtensionBuild(project, assets, bundler, browser).permissions();
    }
}
