package dev.soba.target.electron;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.icons.IconAddress;
import dev.soba.target.installed.InstalledApp;
import dev.soba.target.page.AppPage;
import dev.soba.target.preview.FrontPage;
import dev.soba.target.preview.PreviewSite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows the app in a simulated desktop window. It is worth keeping from one edit to the next. */
public final class DesktopPreview implements PreviewSite {
    private final IconAddress icon;
    private final Path scratch;

    public DesktopPreview(ProjectAssets assets, Path scratch) {
        this.scratch = scratch;
        icon = new IconAddress(assets, Target.ELECTRON);
    }

    @Override
    public Project adapt(Project project) {
        return InstalledApp.adapt(project, Target.ELECTRON);
    }

    @Override
    public Optional<Path> scratchFolder() {
        return Optional.of(scratch);
    }

    @Override
    public Symbol entry() {
        return new Symbol("target/electron/preview/main", "start");
    }

    @Override
    public Map<String, String> pagesOf(Project project) {
        DesktopSettings settings = DesktopSettings.of(project);
        String name = settings.identity().appName();
        ObjectNode setup = JsonNodeFactory.instance
                .objectNode()
                .put("name", name)
                .put("width", settings.pixels(DesktopSettings.Size.WIDTH))
                .put("height", settings.pixels(DesktopSettings.Size.HEIGHT));
        Stream.of(Capability.values())
                .filter(capability -> !settings.allows(capability))
                .map(Capability::id)
                .forEach(setup.putArray("refused")::add);
        try {
            setup.put("icon", icon.addressOf(project, name));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Map.of(
                FRONT_PAGE, FrontPage.ofSimulator(name, setup), FrontPage.DEVICE, AppPage.html(project, "/", "", true));
    }
}
