package dev.soba.backend.dump;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.records.Mode;
import dev.soba.backend.refusal.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;

/** The systems that a backend can be exported for. */
public enum DumpFormat {
    POSTGRES("postgres", "PostgreSQL"),
    SUPABASE("supabase", "Supabase"),
    MYSQL("mysql", "MySQL"),
    SQLITE("sqlite", "SQLite"),
    POCKETBASE("pocketbase", "PocketBase"),
    JSON("json", "JSON");

    private final String id;
    private final String title;

    DumpFormat(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static DumpFormat withId(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equalsIgnoreCase(id) || format.title.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_REQUEST.because("“%s” is not a format of export. Use one of %s."
                        .formatted(
                                id,
                                Arrays.stream(values()).map(format -> format.id).collect(Collectors.joining(", ")))));
    }

    public String title() {
        return title;
    }

    public String extension(boolean withRecords) {
        return switch (this) {
            case JSON -> "json";
            case POCKETBASE -> withRecords ? "js" : "json";
            default -> "sql";
        };
    }

    /** Streams one moment of the backend. Sessions and passwords stay behind. */
    public void write(BackendData data, boolean withRecords, Writer out) throws IOException {
        try {
            data.store().read(snapshot -> {
                Dump dump = new Dump(snapshot, withRecords, out);
                try {
                    write(dump, data.mode());
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                return dump;
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        out.flush();
    }

    private void write(Dump dump, Mode mode) throws IOException {
        switch (this) {
            case POSTGRES -> new SqlScript(dump, new Postgres()).write(layout -> "");
            case SUPABASE ->
                new SqlScript(dump, new Postgres()).write(layout -> new RowSecurity(layout, mode).statements());
            case MYSQL -> new SqlScript(dump, new MySql()).write(layout -> "");
            case SQLITE -> new SqlScript(dump, new Sqlite()).write(layout -> "");
            case POCKETBASE -> new PocketBaseDump(dump).write();
            case JSON -> JsonDump.write(dump);
        }
    }
}
