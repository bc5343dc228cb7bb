package dev.soba.backend.spelling;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The months in the languages of Western Europe, in full and short. */
final class MonthNames {
    private MonthNames() {}

    /** Made at first use, as loading the languages takes a while. */
    private static final class Known {
        static final Map<String, Integer> NUMBERS = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3));
            for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        numbers.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
                    }
                }
            }
            return Map.copyOf(numbers);
        }
    }

    /** Takes a name or digits. */
    static Optional<Integer> numberOf(String month) {
        return Character.isDigit(month.charAt(0))
                ? Optional.of(Integer.valueOf(month))
                : Optional.ofNullable(Known.NUMBERS.get(month.toLowerCase(Locale.ROOT)));
    }
}
