package dev.soba.backend.files;

import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Uploads in a data folder, each named by its key. */
public final class FolderFiles implements FileStore {
    private final Path folder;

    public FolderFiles(Path dataFolder) {
        folder = dataFolder.resolve("files");
    }

    @Override
    public void put(String key, InputStream content) {
        Path partial = folder.resolve(key + ".part");
        try {
            Files.createDirectories(folder);
            try {
                Uploads.receive(content, partial);
                Files.move(partial, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public Optional<StoredFile> find(String key) {
        Path file = folder.resolve(key);
        try {
            return Files.isRegularFile(file)
                    ? Optional.of(new StoredFile(key, Files.size(file), () -> Files.newInputStream(file)))
                    : Optional.empty();
        } catch (NoSuchFileException deletedMeanwhile) {
            return Optional.empty();
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public List<StoredFile> all() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(Uploads.KEY.asMatchPredicate())
                    .sorted()
                    .flatMap(key -> find(key).stream())
                    .toList();
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public void delete(String key) {
        try {
            Files.deleteIfExists(folder.resolve(key));
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }
}
