package dev.soba.app.product;

import dev.soba.backend.registry.BackendRegistry;
import dev.soba.backend.workflow.WorkflowCheck;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.extension.Browser;
import dev.soba.extension.ExtensionExporter;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.target.Exporter;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.page.AppBundler;
import dev.soba.target.validation.AppIdentity;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The one place that knows which modules make up Soba. Safe to use from any thread. */
public final class Product {
    /** The other targets can be checked and previewed. */
    public static final List<Target> EXPORTABLE = List.of(Target.WEB, Target.EXTENSION);

    private final SobaHome home;
    private final Catalogue catalogue;
    private final AppBundler bundler;
    private final BackendRegistry backends;
    private final WorkflowCheck workflowCheck = new WorkflowCheck();

    private Product(SobaHome home, Catalogue catalogue) {
        this.home = home;
        this.catalogue = catalogue;
        bundler = new AppBundler(catalogue);
        backends = new BackendRegistry(home);
    }

    public static Product create(SobaHome home) {
        return new Product(
                home,
                new Catalogue(Stream.concat(BuiltInNodes.all().stream(), ExtensionNodes.all().stream())
                        .toList()));
    }

    public SobaHome home() {
        return home;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    AppCompiler compiler() {
        return bundler.compiler();
    }

    public Exporter exporter(Target target) {
        return switch (target) {
            case WEB -> new WebExporter(bundler);
            case EXTENSION -> extensionExporter(Browser.CHROME);
            case CAPACITOR, ELECTRON ->
                throw new IllegalArgumentException(target + " is not among the exportable targets");
        };
    }

    public ExtensionExporter extensionExporter(Browser browser) {
        return new ExtensionExporter(bundler, browser);
    }

    public BackendRegistry backends() {
        return backends;
    }

    /** The data folder of the backend that a project names, or else of its own. Reads the project. */
    public Path backendDataOf(Path projectFolder) throws IOException {
        return backends.folderOf(
                backends.idFor(ProjectFile.at(projectFolder, home).read(), projectFolder));
    }

    /** The data folder of a backend that belongs to no project. */
    public Path defaultBackendData() throws IOException {
        return backends.folderOf("default");
    }

    /** Everything that is wrong with a project as an app for one target, and with its workflows. Reads files, so it may be slow. */
    public List<Problem> problemsOf(Project project, ProjectAssets assets, Target target) {
        List<Problem> problems = new ArrayList<>(problemsOfApp(project, assets, target));
        if (project.components().stream().anyMatch(Component::isServerSide)) {
            problems.addAll(workflowCheck.problemsOf(new ProjectPorts(catalogue, project)));
        }
        return problems;
    }

    private List<Problem> problemsOfApp(Project project, ProjectAssets assets, Target target) {
        if (EXPORTABLE.contains(target)) {
            return exporter(target).problemsOf(project, assets);
        }
        return Stream.concat(
                        AppIdentity.of(project, target).problems().stream(),
                        bundler.problemsOf(project, assets, target).stream())
                .toList();
    }
}
