package dev.soba.app.server;

import dev.soba.app.product.Product;
import dev.soba.backend.schema.Table;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.validation.AppIdentity;
import dev.soba.target.web.Hosting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Exports the backend with the project's schema, workflows and web app, and the files by which services host it. */
public record ServerExporter(Product product, LocalData local) implements Exporter {
    private static final List<String> TEMPLATES = List.of(
            "README.md",
            "start.sh",
            "start.cmd",
            "Dockerfile",
            "compose.yaml",
            "fly.toml",
            "railway.json",
            "render.yaml");
    private static final List<String> HIDDEN_TEMPLATES = List.of("dockerignore", "gitignore");

    @Override
    public Target target() {
        return Target.WEB;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        Project served = served(project);
        boolean hasApp = hasApp(project, assets);
        List<Problem> problems = new ArrayList<>(
                hasApp ? product.problemsOf(served, assets, Target.WEB) : product.problemsOfWorkflows(served));
        if (!hasApp && project.rootComponent().isPresent()) {
            problems.add(
                    Problem.ofProject(
                            Severity.WARNING,
                            "The app does not run on the web, so the server has only the backend. Export the app with the server's address, and list its origin in SOBA_ORIGINS."));
        }
        List<String> closed = local.tablesWith(project).stream()
                .filter(table -> table.rules().isEmpty() && !table.name().startsWith("_"))
                .map(Table::name)
                .toList();
        if (!closed.isEmpty()) {
            problems.add(Problem.ofProject(
                    Severity.WARNING,
                    "On a server, a table without access rules is closed to the app, and only workflows reach it. That holds for %s. Set rules under Manage Data."
                            .formatted(String.join(", ", closed))));
        }
        problems.addAll(local.problemsFor(project));
        return problems;
    }

    /** The app finds its own backend by itself, so that is no news. */
    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return product.exporter(Target.WEB).backendsOf(served(project), assets).stream()
                .filter(backend -> !backend.address().isBesideApp())
                .toList();
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        Map<String, Content> files = new TreeMap<>(backendOf(project, assets).files());
        TEMPLATES.forEach(name -> files.put(name, template(name, project)));
        HIDDEN_TEMPLATES.forEach(name -> files.put("." + name, template(name, project)));
        files.put("start.sh", template("start.sh", project).asProgram());
        return new Bundle(files, problemsOf(project, assets));
    }

    /** What {@code /health} of an export made now would report. */
    public String buildOf(Project project, ProjectAssets assets) throws IOException {
        return backendOf(project, assets).build();
    }

    private BackendFiles backendOf(Project project, ProjectAssets assets) throws IOException {
        Map<String, Content> site = hasApp(project, assets)
                ? product.exporter(Target.WEB).bundle(served(project), assets).files()
                : Map.of();
        return BackendFiles.of(project, local.tablesWith(project), site, local);
    }

    /** A project may have nothing but workflows, or an app that only runs as an extension or on a device. */
    private boolean hasApp(Project project, ProjectAssets assets) {
        return ProjectTargets.startingFor(Target.WEB, project).rootComponent().isPresent()
                && (ProjectTargets.of(project).primary() == Target.WEB
                        || product.exporter(Target.WEB).problemsOf(served(project), assets).stream()
                                .noneMatch(Problem::isError));
    }

    /** The app lies at the root of its server, which needs no other host's files. */
    private static Project served(Project project) {
        Project rooted = project.settings().text("baseUrl").isPresent()
                ? project
                : project.withExtras(
                        project.extras().with("settings", project.settings().with("baseUrl", "/")));
        return BackendAddress.pointBesideApp(Hosting.choose(List.of()).applyTo(rooted));
    }

    private static Content template(String name, Project project) {
        return () -> {
            String text = Content.ofResource("/dev/soba/app/server/" + name)
                    .text()
                    .replace("{{slug}}", AppIdentity.slugOf(project.name()))
                    .replace("{{name}}", project.name());
            return Content.of(name.endsWith(".cmd") ? text.replaceAll("\\R", "\r\n") : text.replace("\r", ""))
                    .open();
        };
    }
}
