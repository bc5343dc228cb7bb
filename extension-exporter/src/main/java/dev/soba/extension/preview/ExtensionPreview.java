package dev.soba.extension.preview;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import dev.soba.core.project.ExtensionContext;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.extension.content.GuestSheets;
import dev.soba.extension.manifest.ExtensionSettings;
import dev.soba.extension.nodes.ContentFiles;
import dev.soba.extension.parts.ExtensionParts;
import dev.soba.extension.popup.PopupSize;
import dev.soba.target.bundle.Content;
import dev.soba.target.compile.Part;
import dev.soba.target.icons.IconAddress;
import dev.soba.target.page.AppPage;
import dev.soba.target.preview.FrontPage;
import dev.soba.target.preview.PreviewSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A front page that stands for the browser, and a page for each context, which it holds in frames. */
public final class ExtensionPreview implements PreviewSite {
    private final Catalogue catalogue;
    private final ProjectAssets assets;
    private final IconAddress icon;

    /** It is worth keeping from one edit to the next. */
    public ExtensionPreview(Catalogue catalogue, ProjectAssets assets) {
        this.catalogue = catalogue;
        this.assets = assets;
        icon = new IconAddress(assets, Target.EXTENSION);
    }

    /** A frame's own {@code location} cannot be replaced, and a content script must find its tab's address there. */
    @Override
    public String enclose(String script) {
        return "with(frameElement?.sobaFrame?.globals??{}){" + script + "}";
    }

    @Override
    public Project adapt(Project project) {
        return ProjectTargets.startingFor(Target.EXTENSION, project);
    }

    @Override
    public Symbol entry() {
        return new Symbol("extension/preview/main", "start");
    }

    @Override
    public Map<String, String> pagesOf(Project project) {
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        ExtensionSettings settings = ExtensionSettings.of(project);
        try {
            ObjectNode setup = partsOf(ports).set("manifest", manifestOf(project, settings));
            GuestSheets.of(project, assets, true).forEach(setup.putArray("sheets")::add);
            String front = FrontPage.html(settings.name(), setup, resource("shell.css"));
            return Map.of(
                    FRONT_PAGE,
                    front,
                    "soba-popup.html",
                    AppPage.html(project, "/", PopupSize.of(ports).css(), true),
                    "soba-options.html",
                    AppPage.html(project, "/", "", true),
                    "soba-background.html",
                    AppPage.html(Project.named("Worker"), "/", "", false),
                    "soba-content.html",
                    resource("sample-page.html"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The {@code Setup} of {@code preview/setup.ts}, as far as it names components. */
    private static ObjectNode partsOf(ProjectPorts ports) {
        Project project = ports.project();
        ExtensionParts parts = new ExtensionParts(ports);
        ObjectNode setup = JsonNodeFactory.instance.objectNode();
        rootsOf(parts.popup()).forEach(root -> setup.put("popup", root));
        rootsOf(parts.options()).forEach(root -> setup.put("options", root));
        rootsOf(parts.worker()).forEach(setup.putArray("background")::add);
        ArrayNode content = setup.putArray("content");
        project.components().stream()
                .filter(component -> project.contextOf(component) == ExtensionContext.CONTENT)
                .forEach(component -> content.addObject()
                        .put("component", component.name())
                        .put("file", ContentFiles.scriptOf(component))
                        .put(
                                "automatic",
                                parts.startedOnSites().stream()
                                        .anyMatch(script -> script.component().equals(component.name()))));
        return setup;
    }

    private static Stream<String> rootsOf(Optional<Part> part) {
        return part.stream().flatMap(one -> one.roots().stream()).map(Component::name);
    }

    private ObjectNode manifestOf(Project project, ExtensionSettings settings) throws IOException {
        ObjectNode manifest = JsonNodeFactory.instance
                .objectNode()
                .put("manifest_version", 3)
                .put("name", settings.name())
                .put("version", settings.version());
        settings.permissions().forEach(manifest.putArray("permissions")::add);
        settings.hostPermissions().forEach(manifest.putArray("host_permissions")::add);
        manifest.putObject("icons").put(String.valueOf(IconAddress.SIZE), icon.addressOf(project, settings.name()));
        return manifest;
    }

    private static String resource(String name) throws IOException {
        return Content.ofResource("/dev/soba/extension/preview/" + name).text();
    }
}
