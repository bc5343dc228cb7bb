package dev.soba.backend.records;

import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a caller wants records written.
 *
 * @param filesAddress what a file's name follows in its address
 * @param include the pointers to replace with their records, as paths with dots; {@code *} is all of them
 * @param keys the fields to keep, or none to keep all
 */
public record View(
        Dialect dialect, String filesAddress, List<String> include, List<String> keys, List<String> excluded) {
    public static final View PLAIN = of(Dialect.PLAIN, "");

    private static final int DEEPEST_INCLUDE = 8;

    public View {
        if (Stream.concat(include.stream(), keys.stream())
                .anyMatch(path -> FieldPath.of(path).inner().size() >= DEEPEST_INCLUDE)) {
            throw Reason.INVALID_QUERY.because(
                    "An include goes deeper than the limit of %d levels.".formatted(DEEPEST_INCLUDE));
        }
    }

    public static View of(Dialect dialect, String filesAddress) {
        return new View(dialect, filesAddress, List.of(), List.of(), List.of());
    }

    boolean shows(String field) {
        return Managed.includes(field)
                || (!excluded.contains(field)
                        && (keys.isEmpty()
                                || keys.contains(field)
                                || !below(keys, field).isEmpty()));
    }

    boolean includes(Column column) {
        String field = column.name();
        return include.contains(field)
                || (include.contains("*") && column.type() != ColumnType.RELATION)
                || !below(include, field).isEmpty()
                || !below(keys, field).isEmpty();
    }

    /** The view of the records that a field leads to. */
    View inside(String field) {
        return new View(dialect, filesAddress, below(include, field), below(keys, field), below(excluded, field));
    }

    private static List<String> below(List<String> paths, String field) {
        if (paths.isEmpty()) {
            return paths;
        }
        return paths.stream()
                .filter(path -> path.startsWith(field + "."))
                .map(path -> path.substring(field.length() + 1))
                .toList();
    }
}
