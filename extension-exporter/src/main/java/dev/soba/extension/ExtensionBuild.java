package dev.soba.extension;

import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Permission.Kind;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.extension.content.ContentHost;
import dev.soba.extension.content.GuestSheets;
import dev.soba.extension.manifest.ExtensionSettings;
import dev.soba.extension.manifest.Manifest;
import dev.soba.extension.manifest.RemoteCode;
import dev.soba.extension.nodes.ContentFiles;
import dev.soba.extension.parts.ExtensionParts;
import dev.soba.extension.parts.NodeChecks;
import dev.soba.extension.permissions.Permissions;
import dev.soba.extension.popup.PopupSize;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.bundle.PublicAssets;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.compile.Part;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.HeadCode;
import dev.soba.target.page.MaterialIcons;
import dev.soba.target.page.ModuleHeads;
import dev.soba.target.validation.TargetCheck;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One export: each part of the extension compiled by itself, and the manifest that ties them together. */
final class ExtensionBuild {
    private static final int STORE_ICON = 128;
    private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, STORE_ICON);
    private static final String POPUP = "popup.html";
    private static final String OPTIONS = "options.html";
    private static final String OPTIONS_SCRIPT = "soba-options.js";
    private static final String WORKER_SCRIPT = "soba-worker.js";
    private static final Symbol WORKER_ENTRY = new Symbol("extension/worker/start", "start");
    private static final Symbol OWN_PLATFORM = new Symbol("extension/backend/own", "backendPlatform");
    private static final Symbol RELAY = new Symbol("extension/backend/relay", "relay");
    /** Chrome gives extension pages a smaller font of its own, which the preview does not have. */
    private static final String WEB_FONT = "body{font:inherit}";

    private final ProjectPorts ports;
    private final ProjectAssets assets;
    private final AppBundler bundler;
    private final boolean forFirefox;
    private final ExtensionSettings settings;
    private final AppIcon icon;
    private final HeadCode head;
    private final ExtensionParts parts;
    private final Permissions permissions;
    private final Map<Part, CompiledApp> apps = new LinkedHashMap<>();

    ExtensionBuild(Project stored, ProjectAssets assets, AppBundler bundler, Browser browser) {
        Project project = ProjectTargets.startingFor(Target.EXTENSION, stored);
        this.assets = assets;
        this.bundler = bundler;
        forFirefox = browser == Browser.FIREFOX;
        settings = ExtensionSettings.of(project);
        icon = new AppIcon(project, assets, Target.EXTENSION, settings.name());
        head = new HeadCode(new ModuleHeads(assets).addTo(project), "an extension");
        ports = new ProjectPorts(bundler.catalogue(), project);
        parts = new ExtensionParts(ports);
        // The head code goes in as it was written, since its scripts may use the script API.
        Project whole = AppBundler.withHashUrls(new ModuleHeads(assets).addTo(project));
        Stream.of(
                        parts.popup().stream(),
                        parts.options().stream(),
                        parts.worker().stream(),
                        parts.contentScripts().stream())
                .flatMap(some -> some)
                .forEach(part -> apps.put(part, bundler.compile(whole, assets, part)));
        permissions = new Permissions(parts, backends(), settings.permissions(), settings.hostPermissions());
    }

    List<CalledBackend> backends() {
        return apps.values().stream()
                .flatMap(app -> app.backends().stream())
                .distinct()
                .toList();
    }

    List<Permission> permissions() {
        return permissions.all();
    }

    List<Problem> problems() {
        return Stream.of(
                        TargetCheck.problemsOf(ports, Target.EXTENSION),
                        parts.problems(),
                        bundler.problemsOf(ports.project(), assets, apps.values()),
                        settings.problems(forFirefox),
                        permissions.problems(forFirefox),
                        NodeChecks.problemsOf(parts, asksForHosts(), forFirefox),
                        icon.problems(STORE_ICON),
                        head.problems(),
                        RemoteCode.problemsOf(assets, new TreeMap<>(head.scripts()).values(), parts.nodes()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    Bundle bundle() throws IOException {
        Manifest manifest = new Manifest(settings, permissions, forFirefox);
        Map<String, Content> files = new TreeMap<>();
        parts.popup().ifPresent(part -> {
            addPage(files, part, POPUP, AppPage.SCRIPT, PopupSize.of(ports).css());
            manifest.setPopup(POPUP);
        });
        parts.options().ifPresent(part -> {
            addPage(files, part, OPTIONS, OPTIONS_SCRIPT, "");
            manifest.setOptionsPage(OPTIONS);
        });
        String worker = workerScript();
        if (!worker.isEmpty()) {
            files.put(WORKER_SCRIPT, Content.of(worker));
            manifest.setWorker(WORKER_SCRIPT);
        }
        if (apps.values().stream().anyMatch(CompiledApp::showsMaterialIcons)) {
            files.putAll(MaterialIcons.FILES);
        }
        Bundle bundle = projectFiles().withProblems(problems());
        List<String> paths = Stream.concat(bundle.files().keySet().stream(), files.keySet().stream())
                .toList();
        parts.contentScripts().forEach(part -> addContentScript(files, manifest, part, paths));
        addIcons(files, manifest);
        files.put(Manifest.FILE, Content.of(manifest.toJson()));

        return bundle.with(files);
    }

    /** Empty if there is no worker. Content scripts that call the backend need one, to make their requests. */
    private String workerScript() {
        String addresses = parts.contentScripts().stream()
                .flatMap(part -> appOf(part).backends().stream())
                .flatMap(backend -> backend.urls().stream())
                .distinct()
                .collect(Collectors.joining(" "));
        String relay = addresses.isEmpty() ? "" : CompiledApp.standalone(RELAY, addresses);
        return relay
                + parts.worker()
                        .map(part -> appOf(part).scriptCallingThrough(OWN_PLATFORM, WORKER_ENTRY))
                        .orElse("");
    }

    private void addPage(Map<String, Content> files, Part part, String page, String script, String css) {
        CompiledApp app = appOf(part);
        files.put(page, Content.of(AppPage.html(head.project(), "", WEB_FONT + css, app.showsMaterialIcons(), script)));
        files.put(script, Content.of(app.scriptCallingThrough(OWN_PLATFORM)));
        head.scripts().forEach((path, text) -> files.put(path, Content.of(text)));
    }

    private void addContentScript(Map<String, Content> files, Manifest manifest, Part part, List<String> paths) {
        Component component = part.roots().get(0);
        String script = ContentFiles.scriptOf(component);
        CompiledApp app = appOf(part);
        boolean draws = part.components().stream()
                .anyMatch(one -> ports.visualRootOf(one).isPresent());
        ContentHost host = new ContentHost(
                app, draws ? GuestSheets.of(head.project(), assets, app.showsMaterialIcons()) : List.of());
        files.put(script, Content.of(host.script()));
        manifest.openToSites(host.resourcesAmong(paths), parts.sitesOf(component));
        parts.startedOnSites().stream()
                .filter(entry -> entry.component().equals(component.name()))
                .forEach(entry -> manifest.addContentScript(script, entry));
    }

    private void addIcons(Map<String, Content> files, Manifest manifest) {
        SortedMap<Integer, String> paths = new TreeMap<>();
        for (int size : ICON_SIZES) {
            String path = "soba-icons/extension-" + size + ".png";
            // The store asks that its icon keeps an eighth clear on each side.
            files.put(path, icon.png(size, size == STORE_ICON ? 0.75 : 1));
            paths.put(size, path);
        }
        manifest.setIcons(paths);
    }

    private CompiledApp appOf(Part part) {
        return Objects.requireNonNull(apps.get(part));
    }

    private boolean asksForHosts() {
        return !permissions.namesOf(Kind.HOST).isEmpty()
                || !permissions.namesOf(Kind.OPTIONAL_HOST).isEmpty();
    }

    /** Chrome refuses a whole extension for one file or folder at its top whose name starts with "_". */
    private Bundle projectFiles() throws IOException {
        Map<String, Content> files = new TreeMap<>(new PublicAssets(assets).all());
        List<Problem> reserved = files.keySet().stream()
                .filter(path -> path.startsWith("_"))
                .map(path -> path.replaceFirst("/.*", ""))
                .distinct()
                .map(name -> Problem.ofProject(
                        Severity.WARNING,
                        "“%s” is left out, because Chrome keeps names that start with “_” for itself. Rename it to include it."
                                .formatted(name)))
                .toList();
        files.keySet().removeIf(path -> path.startsWith("_"));
        return new Bundle(files, reserved);
    }
}
