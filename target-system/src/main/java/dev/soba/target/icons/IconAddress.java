package dev.soba.target.icons;

import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.util.Base64;

/** An app's icon as a data address, for a preview. Scaling an image takes too long to do it at each edit. */
public final class IconAddress {
    public static final int SIZE = 128;

    private final ProjectAssets assets;
    private final Target target;
    private String source = "";
    private String address = "";

    public IconAddress(ProjectAssets assets, Target target) {
        this.assets = assets;
        this.target = target;
    }

    public synchronized String addressOf(Project project, String appName) throws IOException {
        String wanted = ProjectTargets.of(project)
                .settingsOf(target)
                .text("icon")
                .flatMap(assets::find)
                .map(file -> file + " " + file.toFile().lastModified())
                .orElse(appName);
        if (address.isEmpty() || !wanted.equals(source)) {
            byte[] png = new AppIcon(project, assets, target, appName).png(SIZE).bytes();
            address = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
            source = wanted;
        }
        return address;
    }
}
