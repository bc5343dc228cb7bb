package dev.soba.app.cli;

import dev.soba.app.product.Product;
import dev.soba.app.server.ExportTarget;
import dev.soba.app.server.LocalData;
import dev.soba.core.outside.Environment;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.extension.Browser;
import dev.soba.target.BackendNote;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.web.Hosting;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "export",
        description = {
            "Export a project as a web site, a browser extension, a mobile app, a desktop app or a server.",
            "Prints the path of the result."
        })
final class ExportCommand extends ProjectCommand {
    @Option(
            names = "--target",
            required = true,
            paramLabel = "TARGET",
            converter = Choices.Targets.class,
            completionCandidates = Choices.Targets.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private ExportTarget target = ExportTarget.WEB;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A folder, or a file that ends in .zip.")
    private Path out = Path.of("");

    @Option(
            names = "--browser",
            paramLabel = "BROWSER",
            converter = Choices.Browsers.class,
            completionCandidates = Choices.Browsers.class,
            description = "For an extension: one of ${COMPLETION-CANDIDATES}. The default is chrome.")
    private Browser browser = Browser.CHROME;

    @Option(
            names = "--hosting",
            split = ",",
            paramLabel = "SERVICE",
            converter = Choices.Hostings.class,
            completionCandidates = Choices.Hostings.class,
            description =
                    "For a web site: add the settings files of any of ${COMPLETION-CANDIDATES}, in place of the project's choice.")
    private List<Hosting> hosting = List.of();

    @Option(
            names = "--backend-url",
            paramLabel = "URL",
            converter = BackendRoot.class,
            description = "The root address of the Soba backend that the app calls, in place of the project's.")
    private @Nullable URI backend;

    @Option(
            names = "--env",
            paramLabel = "NAME",
            converter = Choices.Environments.class,
            completionCandidates = Choices.Environments.class,
            description =
                    "Which addresses of outside backends the app calls: one of ${COMPLETION-CANDIDATES}. The default is the project's choice.")
    private @Nullable Environment environment;

    @Option(names = "--with-backend", description = "For a desktop app: put the backend and a Java runtime into it.")
    private boolean withBackend;

    @Option(
            names = "--with-data",
            description =
                    "For a server, or with --with-backend: start with the local backend's records, users and files.")
    private boolean withData;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "The backend's data folder, in place of the project's under ~/.soba/backends.")
    private @Nullable Path data;

    static final class BackendRoot implements ITypeConverter<URI> {
        @Override
        public URI convert(String text) {
            try {
                return BackendAddress.parseRoot(text);
            } catch (IllegalArgumentException refused) {
                throw new TypeConversionException(refused.getMessage());
            }
        }
    }

    ExportCommand(Product product) {
        super(product);
    }

    @Override
    public Integer call() throws IOException {
        ProjectFile file = file();
        if (!target.carriesBackend(withBackend)) {
            if (withBackend || withData || data != null) {
                throw wrongUsage("Only a server, and a desktop app with --with-backend, hold a backend and its data.");
            }
            return export(
                    file,
                    target == ExportTarget.EXTENSION
                            ? product.extensionExporter(browser)
                            : product.exporter(target.app()));
        }
        if (backend != null) {
            throw wrongUsage("This export has its own backend, so it takes no --backend-url.");
        }
        read(file); // A damaged project is told of first, with its remedy.
        Path folder = data == null ? product.backendDataOf(file.folder()) : data;
        if ((data != null || withData) && !Files.isDirectory(folder)) {
            throw new IOException("There is no backend's data in " + folder + ".");
        }
        try (LocalData local = withData ? LocalData.in(folder, true) : tablesIn(folder)) {
            return export(file, target.withBackend(product, local));
        }
    }

    private int export(ProjectFile file, Exporter exporter) throws IOException {
        Project hosted =
                hosting.isEmpty() ? read(file) : Hosting.choose(hosting).applyTo(read(file));
        Project placed = environment == null ? hosted : environment.chosenIn(hosted);
        Project project = backend == null ? placed : BackendAddress.pointAt(placed, backend);
        ProjectAssets assets = new ProjectAssets(file.folder());
        Bundle bundle = exporter.bundle(project, assets);
        ProblemReport report = new ProblemReport(bundle.problems());
        report.printTo(messages());
        if (report.hasErrors()) {
            messages().println("soba: Nothing was exported. " + report.summary());
            return PROBLEMS;
        }
        BundleWriter.write(bundle, out, file.folder());
        results().println(out.toAbsolutePath().normalize());
        messages().println(nextStep(Files.isDirectory(out)));
        BackendNote.beside(bundle.problems(), exporter.backendsOf(project, assets), target.app())
                .ifPresent(messages()::println);
        return DONE;
    }

    private String nextStep(boolean isFolder) {
        String start = isFolder ? "Exported. " : "Exported. Unpack the zip into a folder. ";
        return start
                + switch (target) {
                    case WEB -> "Put the folder on any static web server.";
                    case SERVER -> "Run “sh start.sh” in the folder. Its README.md says how to host it.";
                    case CAPACITOR ->
                        "In the folder, run “npm install” and “npm run sync”, then “npm run android” or “npm run ios”.";
                    case ELECTRON ->
                        "In the folder, run “npm install”, then “npm start” to try it or “npm run package” for an installer.";
                    case EXTENSION ->
                        browser == Browser.FIREFOX
                                ? "Open about:debugging, click This Firefox, then Load Temporary Add-on, and choose manifest.json."
                                : "Open chrome://extensions, switch on Developer mode, click Load unpacked and choose the folder.";
                };
    }
}
