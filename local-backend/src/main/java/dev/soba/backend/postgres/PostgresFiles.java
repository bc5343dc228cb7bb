package dev.soba.backend.postgres;

import dev.soba.backend.files.FileStore;
import dev.soba.backend.files.StoredFile;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.store.StoreFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Uploads in a table. They pass in parts, so that a slow client holds neither a connection nor much memory. */
record PostgresFiles(Pool pool) implements FileStore {
    private static final int PART = 1 << 20;
    private static final String LIST = "SELECT key, octet_length(content) FROM files";

    @Override
    public void put(String key, InputStream content) {
        try {
            Path received = Files.createTempFile("soba-upload", "");
            try {
                Uploads.receive(content, received);
                StoredFile file = new StoredFile(key, Files.size(received), () -> Files.newInputStream(received));
                pool.change(link -> insert(link, file));
            } finally {
                Files.deleteIfExists(received);
            }
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    static void insert(Link link, StoredFile file) {
        try (InputStream content = file.open()) {
            link.execute(new Sql("INSERT INTO files VALUES (")
                    .value(file.key())
                    .add(", ")
                    .value(Link.raw(new Link.Bytes(content, file.size())))
                    .add(") ON CONFLICT DO NOTHING"));
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public Optional<StoredFile> find(String key) {
        return list(new Sql(LIST + " WHERE key = ").value(key)).stream().findFirst();
    }

    @Override
    public List<StoredFile> all() {
        return list(new Sql(LIST + " ORDER BY key"));
    }

    private List<StoredFile> list(Sql sql) {
        return pool.read(link -> link.query(sql, row -> {
            String key = row.getString(1);
            long size = row.getLong(2);
            return new StoredFile(key, size, () -> new Parts(pool, key, size));
        }));
    }

    @Override
    public void delete(String key) {
        pool.change(link -> link.execute(new Sql("DELETE FROM files WHERE key = ").value(key)));
    }

    private static final class Parts extends InputStream {
        private final Pool pool;
        private final String key;
        private final long size;
        private long position;
        private ByteArrayInputStream part = new ByteArrayInputStream(new byte[0]);

        Parts(Pool pool, String key, long size) {
            this.pool = pool;
            this.key = key;
            this.size = size;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (length == 0) {
                return 0;
            }
            if (position >= size) {
                return -1;
            }
            if (part.available() == 0) {
                Sql sql = new Sql("SELECT substring(content FROM ")
                        .value(position + 1)
                        .add("::integer FOR " + PART + ") FROM files WHERE key = ")
                        .value(key);
                part = new ByteArrayInputStream(pool.read(link -> link.query(sql, row -> row.getBytes(1))).stream()
                        .findFirst()
                        .orElseThrow(() -> new NoSuchFileException(key)));
            }
            int read = part.read(target, offset, length);
            position += read;
            return read;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.max(0, Math.min(count, size - position));
            position += skipped;
            long unused = part.skip(skipped);
            return skipped;
        }
    }
}
