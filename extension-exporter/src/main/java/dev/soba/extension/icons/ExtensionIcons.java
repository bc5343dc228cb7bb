package dev.soba.extension.icons;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** An extension's icon in every size: from the image that its settings name, else drawn from its name. */
public final class ExtensionIcons {
    private static final int SHARP_FROM = 128;

    private final Optional<String> chosen;
    private final ProjectAssets assets;
    private final String extensionName;

    public ExtensionIcons(Project project, ProjectAssets assets, String extensionName) {
        this.assets = assets;
        this.extensionName = extensionName;
        chosen = ProjectTargets.of(project).settingsOf(Target.EXTENSION).text("icon");
    }

    public List<Problem> problems() {
        return chosen.flatMap(this::faultOf).map(fault -> Problem.ofProject(Problem.Severity.WARNING, fault)).stream()
                .toList();
    }

    /** PNG files by their size in pixels. */
    public SortedMap<Integer, byte[]> pngs() throws IOException {
        Optional<Picture> picture = chosen.flatMap(assets::find).flatMap(ExtensionIcons::readIfPossible);
        SortedMap<Integer, byte[]> files = new TreeMap<>();
        for (int size : DefaultIcon.SIZES) {
            files.put(size, picture.isPresent() ? picture.get().png(size) : new DefaultIcon(extensionName).png(size));
        }
        return files;
    }

    private Optional<String> faultOf(String name) {
        Path file = assets.find(name).orElse(null);
        if (file == null) {
            return Optional.of("The icon “%s” is not in the project folder, so a drawn one is used.".formatted(name));
        }
        try {
            return Picture.read(file).side() < SHARP_FROM
                    ? Optional.of("The icon “%s” is smaller than %d pixels, so it will look blurred in the store."
                            .formatted(name, SHARP_FROM))
                    : Optional.empty();
        } catch (IOException unusable) {
            return Optional.of(
                    "The icon “%s” cannot be used, so a drawn one is. %s".formatted(name, unusable.getMessage()));
        }
    }

    private static Optional<Picture> readIfPossible(Path file) {
        try {
            return Optional.of(Picture.read(file));
        } catch (IOException toldAsAProblem) {
            return Optional.empty();
        }
    }
}
