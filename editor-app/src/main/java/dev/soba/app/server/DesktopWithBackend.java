package dev.soba.app.server;

import dev.soba.app.product.Product;
import dev.soba.backend.schema.Rules;
import dev.soba.backend.schema.Table;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.electron.DesktopExporter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Exports a desktop app that starts its own backend, on a Java runtime that it brings. */
public record DesktopWithBackend(Product product, LocalData local) implements Exporter {
    @Override
    public Target target() {
        return Target.ELECTRON;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return Stream.of(
                        product.problemsOf(BackendAddress.pointBesideApp(project), assets, target()),
                        local.problemsFor(project),
                        List.of(onRuntime()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return desktop().backendsOf(BackendAddress.pointBesideApp(project), assets).stream()
                .filter(backend -> !backend.address().isBesideApp())
                .toList();
    }

    @Override
    public List<Permission> permissionsOf(Project project, ProjectAssets assets) {
        return desktop().permissionsOf(project, assets);
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        // Only this app on this computer reaches the backend, so a table without rules stays as open as in the preview.
        List<Table> tables = local.tablesWith(project).stream()
                .map(table ->
                        table.rules().isPresent() || table.name().startsWith("_") ? table : table.with(Rules.OPEN))
                .toList();
        Map<String, Content> files = new TreeMap<>(
                desktop().bundle(BackendAddress.pointBesideApp(project), assets).files());
        BackendFiles.of(project, tables, Map.of(), local)
                .files()
                .forEach((path, content) -> files.put(DesktopExporter.BACKEND + "/" + path, content));
        JavaRuntime.files(product.home())
                .forEach((path, content) -> files.put(DesktopExporter.BACKEND + "/runtime/" + path, content));
        return new Bundle(files, problemsOf(project, assets));
    }

    private Exporter desktop() {
        return product.exporter(target());
    }

    private static Problem onRuntime() {
        return Problem.ofProject(
                Severity.WARNING,
                "The backend's Java runtime is this computer's, for %s on %s. For another system, export there."
                        .formatted(System.getProperty("os.name"), System.getProperty("os.arch")));
    }
}
