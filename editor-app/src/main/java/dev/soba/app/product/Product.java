package dev.soba.app.product;

import dev.soba.backend.registry.BackendRegistry;
import dev.soba.backend.workflow.WorkflowCheck;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.merge.Conflict;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.extension.Browser;
import dev.soba.extension.ExtensionExporter;
import dev.soba.extension.nodes.ExtensionNodes;
import dev.soba.extension.preview.ExtensionPreview;
import dev.soba.target.Exporter;
import dev.soba.target.capacitor.MobileExporter;
import dev.soba.target.capacitor.MobileNodes;
import dev.soba.target.capacitor.MobilePreview;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.electron.DesktopExporter;
import dev.soba.target.electron.DesktopNodes;
import dev.soba.target.electron.DesktopPreview;
import dev.soba.target.page.AppBundler;
import dev.soba.target.preview.PreviewSite;
import dev.soba.target.preview.SinglePage;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The one place that knows which modules make up Soba. Safe to use from any thread. */
public final class Product {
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
                new Catalogue(Stream.of(BuiltInNodes.all(), ExtensionNodes.all(), MobileNodes.all(), DesktopNodes.all())
                        .flatMap(List::stream)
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
            case CAPACITOR -> new MobileExporter(bundler);
            case ELECTRON -> new DesktopExporter(bundler);
        };
    }

    public ExtensionExporter extensionExporter(Browser browser) {
        return new ExtensionExporter(bundler, browser);
    }

    /** What the preview puts around a project's app, for each target. */
    public Map<Target, PreviewSite> previewSites(ProjectAssets assets) {
        Path scratch = home.folderFor("scratch", assets.folder());
        return Map.of(
                Target.WEB,
                new SinglePage(),
                Target.EXTENSION,
                new ExtensionPreview(catalogue, assets),
                Target.CAPACITOR,
                new MobilePreview(scratch),
                Target.ELECTRON,
                new DesktopPreview(assets, scratch));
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
        List<Problem> problems = new ArrayList<>(exporter(target).problemsOf(project, assets));
        problems.addAll(problemsOfWorkflows(project));
        if (!Conflict.allIn(project).isEmpty()) {
            problems.add(
                    Problem.ofProject(
                            Problem.Severity.WARNING,
                            "A merge has left conflicts in the project. Choose Mine or Theirs for each in the Versions panel."));
        }
        return problems;
    }

    public List<Problem> problemsOfWorkflows(Project project) {
        return project.components().stream().anyMatch(Component::isServerSide)
                ? workflowCheck.problemsOf(new ProjectPorts(catalogue, project))
                : List.of();
    }
}
