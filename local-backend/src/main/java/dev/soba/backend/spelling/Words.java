package dev.soba.backend.spelling;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words for yes, no and nothing. */
public final class Words {
    private static final Set<String> YES = Set.of(
            "true",
            "yes",
            "y",
            "t",
            "on",
            "ja",
            "wahr",
            "waar",
            "oui",
            "vrai",
            "sí",
            "sì",
            "si",
            "sim",
            "verdadero",
            "verdadeiro",
            "vero",
            "✓",
            "✔");
    private static final Set<String> NO = Set.of(
            "false", "no", "n", "f", "off", "nein", "falsch", "nee", "onwaar", "non", "faux", "não", "falso", "✗", "✘");
    private static final Set<String> NOTHING = Set.of("null", "n/a", "na", "#n/a", "nan", "none", "\\n", "-", "–", "—");
    private static final int LONGEST_FOR_NOTHING = 4;

    private Words() {}

    public static Optional<Boolean> yesOrNo(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        boolean yes = YES.contains(word);
        return yes || NO.contains(word) ? Optional.of(yes) : Optional.empty();
    }

    /** Whether the text stands for a missing number, date or flag. In a text field it is a text like any other. */
    public static boolean meansNothing(String text) {
        return text.isEmpty()
                || (text.length() <= LONGEST_FOR_NOTHING
                        && !Character.isDigit(text.charAt(0))
                        && NOTHING.contains(text.toLowerCase(Locale.ROOT)));
    }
}
