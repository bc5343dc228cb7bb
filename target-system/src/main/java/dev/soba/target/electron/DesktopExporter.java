package dev.soba.target.electron;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.installed.InstalledApp;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.HeadCode;
import dev.soba.target.page.ModuleHeads;
import dev.soba.target.validation.AppIdentity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Exports an Electron project that runs as it is, and that npm can make installers of. */
public final class DesktopExporter implements Exporter {
    /** The folder for a backend that lies beside the app. Its maker fills it. */
    public static final String BACKEND = "backend";

    private static final int LARGEST_ICON = 1024;
    private static final int WINDOW_ICON = 256;
    /** What an icon takes of its square in the Dock. */
    private static final double DOCK_SHARE = 0.81;

    private final AppBundler bundler;

    public DesktopExporter(AppBundler bundler) {
        this.bundler = bundler;
    }

    /** What the app's page may ask of the computer. */
    public static List<Permission> needsOf(Catalogue catalogue, Project project) {
        return capabilitiesOf(new InstalledApp(catalogue, project, Target.ELECTRON)).stream()
                .map(Capability::permission)
                .toList();
    }

    @Override
    public Target target() {
        return Target.ELECTRON;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        InstalledApp app = appOf(project);
        return Stream.concat(
                        ownProblems(app, assets).stream(), bundler.problemsOf(app.project(), assets, target()).stream())
                .toList();
    }

    @Override
    public List<CalledBackend> backendsOf(Project project, ProjectAssets assets) {
        return bundler.backendsOf(project, assets);
    }

    @Override
    public List<Permission> permissionsOf(Project project, ProjectAssets assets) {
        return needsOf(bundler.catalogue(), project);
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        InstalledApp app = appOf(project);
        DesktopSettings settings = DesktopSettings.of(project);
        AppIcon icon = iconOf(project, assets);
        HeadCode head = headOf(app, assets);
        String policy = ContentPolicy.of(backendsOf(project, assets));
        // The head code is compiled as it was written, since its scripts may use the script API.
        Bundle site = bundler.bundle(
                new ModuleHeads(assets).addTo(app.project()),
                assets,
                target(),
                CompiledApp.IN_PAGE,
                compiled -> AppPage.ofInstalled(
                        head.project(),
                        settings.identity().appName(),
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + AppPage.escape(policy) + "\">",
                        "",
                        compiled.showsMaterialIcons()));
        for (Map.Entry<String, String> script : head.scripts().entrySet()) {
            site = site.with(script.getKey(), Content.of(script.getValue()));
        }
        return site.under("www")
                .withProblems(ownProblems(app, assets))
                .with(mainProcess(app, settings, policy))
                .with(
                        "package.json",
                        Content.of(DesktopPackage.of(
                                settings, BackendAddress.of(project).isBesideApp())))
                .with(DesktopPackage.ICON, icon.png(LARGEST_ICON, DOCK_SHARE))
                .with("icons/window.png", icon.png(WINDOW_ICON))
                .with("README.md", InstalledApp.readme(settings.identity()));
    }

    /** Only the code of the capabilities that the app has. */
    private static Map<String, Content> mainProcess(InstalledApp app, DesktopSettings settings, String policy)
            throws IOException {
        List<Capability> capabilities = capabilitiesOf(app);
        List<String> scripts =
                new ArrayList<>(List.of("main", "desktop/calls", "desktop/settings", "desktop/site", "desktop/window"));
        capabilities.forEach(capability -> scripts.add("capabilities/" + capability.provider()));
        if (capabilities.stream()
                .anyMatch(capability -> List.of("files", "dialog", "process").contains(capability.provider()))) {
            scripts.add("desktop/places");
        }
        boolean hasBackend = BackendAddress.of(app.project()).isBesideApp();
        if (hasBackend) {
            scripts.add("desktop/backend");
        }
        Map<String, Content> files = new TreeMap<>();
        scripts.forEach(script -> files.put(script + ".js", InstalledApp.nodeScript("electron/" + script)));

        JsonNode names = Json.array(capabilities.stream()
                .map(capability -> Json.of(capability.id()))
                .toList());
        files.put(
                "preload.js",
                Content.of("const capabilities = " + names + ";\n"
                        + InstalledApp.nodeScript("electron/preload").text()));

        ObjectNode described = JsonNodeFactory.instance
                .objectNode()
                .put("version", 1)
                .put("appId", settings.identity().appId())
                .put("name", settings.identity().appName());
        ObjectNode window = described.putObject("window");
        Stream.of(DesktopSettings.Size.values()).forEach(size -> window.put(size.key(), settings.pixels(size)));
        ObjectNode providers = described.put("contentSecurityPolicy", policy).putObject("capabilities");
        capabilities.forEach(capability -> providers.put(capability.id(), capability.provider()));
        ArrayNode programs = described.putArray("programs");
        if (capabilities.contains(Capability.RUN_PROCESS)) {
            DesktopChecks.programsOf(app).forEach(programs::add);
        }
        if (hasBackend) {
            described.put("hasBackend", true);
        }
        files.put("desktop.json", Content.of(described));
        return files;
    }

    /** What the nodes use, as far as the settings allow it. */
    private static List<Capability> capabilitiesOf(InstalledApp app) {
        return app.permissions(List.of()).stream()
                .flatMap(permission -> Capability.of(permission).stream())
                .filter(DesktopSettings.of(app.project())::allows)
                .sorted()
                .toList();
    }

    private List<Problem> ownProblems(InstalledApp app, ProjectAssets assets) {
        DesktopSettings settings = DesktopSettings.of(app.project());
        return Stream.of(
                        settings.problems(),
                        iconOf(app.project(), assets).problems(LARGEST_ICON / 2),
                        headOf(app, assets).problems(),
                        DesktopChecks.problemsOf(app, settings))
                .flatMap(List::stream)
                .toList();
    }

    private InstalledApp appOf(Project project) {
        return new InstalledApp(bundler.catalogue(), project, target());
    }

    private AppIcon iconOf(Project project, ProjectAssets assets) {
        return new AppIcon(
                project, assets, target(), AppIdentity.of(project, target()).appName());
    }

    private static HeadCode headOf(InstalledApp app, ProjectAssets assets) {
        return new HeadCode(new ModuleHeads(assets).addTo(app.project()), "a desktop app");
    }
}
