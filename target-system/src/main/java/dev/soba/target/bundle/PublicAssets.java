package dev.soba.target.bundle;

import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which files of a project's folder belong to the app, for exports and the preview alike. */
public final class PublicAssets {
    /** Hidden files, installed packages, the project file with its stray copies, and descriptions of modules. */
    private static final Pattern PRIVATE = Pattern.compile(
            "(^|/)(\\.|node_modules/|project\\.json[^/]*$)|^project(-tmp| copy| \\(\\d)[^/]*\\.json$|^noodl_modules/[^/]+/manifest\\.json$",
            Pattern.CASE_INSENSITIVE);

    private final ProjectAssets assets;
    private final Map<Path, ExportRecord> records = new HashMap<>();

    /** Remembers what it has read, so it is made anew for each export or request. */
    public PublicAssets(ProjectAssets assets) {
        this.assets = assets;
    }

    /** All of them, since scripts and data can name any. */
    public Map<String, Content> all() throws IOException {
        Map<String, Content> files = new TreeMap<>();
        for (String path : assets.list()) {
            find(path).ifPresent(file -> files.put(path, Content.of(file)));
        }
        return files;
    }

    public Optional<Path> find(String path) throws IOException {
        Path file = assets.find(path).orElse(null);
        if (file == null) {
            return Optional.empty();
        }
        // The real name counts too, so that a link cannot give a private file a public name.
        Path root = assets.folder().toRealPath();
        boolean isPrivate = PRIVATE.matcher(path.replaceFirst("^(\\./)+", "")).find()
                || PRIVATE.matcher(nameIn(root, file)).find();
        return isPrivate || wasExported(file, root) ? Optional.empty() : Optional.of(file);
    }

    private boolean wasExported(Path file, Path root) {
        return ZipExport.isOne(file)
                || Stream.iterate(
                                file.getParent(), folder -> folder != null && folder.startsWith(root), Path::getParent)
                        .anyMatch(folder -> {
                            ExportRecord record = records.computeIfAbsent(folder, ExportRecord::in);
                            return record.hashes().containsKey(nameIn(folder, file))
                                    || (record.isOfNpmProject() && !folder.equals(root));
                        });
    }

    private static String nameIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }
}
