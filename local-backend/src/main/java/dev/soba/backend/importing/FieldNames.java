package dev.soba.backend.importing;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.Typed;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the field for a column's header. */
final class FieldNames {
    private static final int ROOM_FOR_A_NUMBER = 6;

    private FieldNames() {}

    /** The field of that name, else of that name in another case, else also with other spaces and marks. */
    static Optional<Column> match(String header, List<Column> fields) {
        return Stream.<Predicate<String>>of(
                        header::equals,
                        header::equalsIgnoreCase,
                        name -> !Managed.includes(name) && folded(name).equals(folded(header)))
                .flatMap(fits -> fields.stream().filter(field -> fits.test(field.name())))
                .findFirst();
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A name that is allowed, free, and as near to the header as that permits. */
    static String free(String header, int column, Collection<String> taken) {
        String name = Normalizer.normalize(header, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]+", " ")
                .replaceFirst("^[ _-]+", "")
                .strip();
        if (name.isEmpty() || !Character.isLetter(name.codePointAt(0))) {
            name = "Column " + (name.isEmpty() ? column + 1 : name);
        }
        String wish = name;
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count ->
                        count == 1 ? Names.shortened(wish, 0) : Names.shortened(wish, ROOM_FOR_A_NUMBER) + " " + count)
                .filter(candidate -> isFree(candidate, taken))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(String name, Collection<String> taken) {
        return !name.equals(Typed.CLASS_NAME) && taken.stream().noneMatch(name::equalsIgnoreCase);
    }
}
