package dev.soba.app.properties.model;

import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The kinds of file that a port can name. */
public enum AssetKind {
    IMAGE("images", "png", "jpg", "jpeg", "gif", "svg", "webp", "avif"),
    FONT("fonts", "ttf", "otf", "woff", "woff2"),
    ANY("files");

    private final String folder;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> extensions;

    AssetKind(String folder, String... extensions) {
        this.folder = folder;
        this.extensions = List.of(extensions);
    }

    /** None stands for all. */
    public List<String> extensions() {
        return extensions;
    }

    public List<String> listIn(ProjectAssets assets) throws IOException {
        return assets.list().stream()
                .filter(name -> extensions.isEmpty()
                        || extensions.contains(
                                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** Copies a file into the project unless it is there, replacing nothing, and returns its name in the project. */
    public String importInto(ProjectAssets assets, Path file) throws IOException {
        Path project = assets.folder().toRealPath();
        Path source = file.toRealPath();
        if (source.startsWith(project)) {
            return project.relativize(source).toString().replace('\\', '/');
        }
        // A browser would take these three for parts of an address.
        String name = String.valueOf(file.getFileName()).replaceAll("[#?%]", "-");
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path place = Files.createDirectories(project.resolve(folder));
        Path copy = place.resolve(name);
        for (int number = 2; Files.exists(copy) && Files.mismatch(copy, source) >= 0; number++) {
            copy = place.resolve(name.substring(0, dot) + "-" + number + name.substring(dot));
        }
        if (!Files.exists(copy)) {
            Files.copy(source, copy);
        }
        return folder + "/" + copy.getFileName();
    }
}
