package dev.soba.target.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes a bundle into a folder that may hold an earlier export, and other files besides. */
final class FolderExport {
    private final Path folder;
    private final Transaction transaction;
    private final ExportRecord earlier;
    private final Map<String, Path> drafts = new TreeMap<>();
    private final Map<String, String> hashes = new TreeMap<>();

    private FolderExport(Path folder, Transaction transaction) {
        this.folder = folder;
        this.transaction = transaction;
        earlier = ExportRecord.in(folder);
    }

    static void write(Bundle bundle, Path folder, Transaction transaction) throws IOException {
        transaction.createFolders(folder);
        FolderExport export = new FolderExport(folder.toRealPath(), transaction);
        for (Map.Entry<String, Content> file : bundle.files().entrySet()) {
            export.draft(file.getKey(), file.getValue());
        }
        for (String path : export.earlier.hashes().keySet()) {
            if (!bundle.files().containsKey(path)) {
                export.removeStale(path);
            }
        }
        export.publish();
    }

    private void draft(String path, Content content) throws IOException {
        Path draft = transaction.scratchFile(folder);
        try (InputStream stream = content.open()) {
            Files.copy(stream, draft);
        }
        if (content.isProgram() && !draft.toFile().setExecutable(true, false)) {
            throw new ExportException(
                    "%s cannot hold a program that can be run. Choose another folder.".formatted(folder));
        }
        Path target = folder.resolve(path);
        boolean isForeign = Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                && !earlier.hashes().containsKey(path);
        if (isForeign && Files.isRegularFile(target) && Files.mismatch(draft, target) < 0) {
            return; // It is right already, and stays the user's own.
        }
        if (isForeign || Files.isDirectory(target) || leadsElsewhere(target)) {
            throw new ExportException(target
                    + " was not made by an export, so it will not be replaced. Move it, or choose another folder.");
        }
        drafts.put(path, draft);
        hashes.put(path, ExportRecord.hashOf(draft));
    }

    /** A file that was changed after the export holds someone's work, and stays. */
    private void removeStale(String path) throws IOException {
        Path file = folder.resolve(path);
        if (Files.isRegularFile(file)
                && !leadsElsewhere(file)
                && ExportRecord.hashOf(file).equals(earlier.hashes().get(path))) {
            transaction.remove(file, folder);
            for (Path parent = file.getParent();
                    parent != null && !parent.equals(folder) && isEmpty(parent);
                    parent = parent.getParent()) {
                transaction.remove(parent, folder);
            }
        }
    }

    private void publish() throws IOException {
        drafts.put(ExportRecord.NAME, Files.write(transaction.scratchFile(folder), new ExportRecord(hashes).encode()));
        for (Map.Entry<String, Path> draft : drafts.entrySet()) {
            Path target = folder.resolve(draft.getKey());
            if (Files.exists(target)) {
                transaction.remove(target, folder);
            }
            transaction.move(draft.getValue(), target);
        }
    }

    private boolean leadsElsewhere(Path file) {
        return Stream.iterate(file, path -> path != null && !path.equals(folder), Path::getParent)
                .anyMatch(Files::isSymbolicLink);
    }

    private static boolean isEmpty(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.findAny().isEmpty();
        }
    }
}
