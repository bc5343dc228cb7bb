package dev.soba.backend.files;

import dev.soba.backend.store.StoreFailure;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** Keeps the content of uploads by key. Safe to use from many threads. A failure is a {@link StoreFailure}. */
public interface FileStore {
    /** Keeps all of the content or none. */
    void put(String key, InputStream content);

    Optional<StoredFile> find(String key);

    /** In the order of their keys. */
    List<StoredFile> all();

    void delete(String key);
}
