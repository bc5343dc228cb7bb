package dev.soba.extension.preview;

import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.extension.icons.ExtensionIcons;
import java.io.IOException;
import java.util.Base64;
import java.util.Objects;

/** The extension's icon as a data address. Scaling an image takes too long to do it at each edit. */
final class ToolbarIcon {
    static final int SIZE = 128;

    private final ProjectAssets assets;
    private String source = "";
    private String address = "";

    ToolbarIcon(ProjectAssets assets) {
        this.assets = assets;
    }

    synchronized String addressOf(Project project, String extensionName) throws IOException {
        String wanted = ProjectTargets.of(project)
                .settingsOf(Target.EXTENSION)
                .text("icon")
                .flatMap(assets::find)
                .map(file -> file + " " + file.toFile().lastModified())
                .orElse(extensionName);
        if (!wanted.equals(source)) {
            byte[] png = Objects.requireNonNull(
                    new ExtensionIcons(project, assets, extensionName).pngs().get(SIZE));
            address = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
            source = wanted;
        }
        return address;
    }
}
