package dev.soba.backend.spelling;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.StoredValues;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands before the fraction of a number. The other mark may group the thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String SPACES_AND_APOSTROPHES = " \u00a0\u202f\u2009'’";
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:(_\\d{3})+|(_\\d{2})+_\\d{3})");
    private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d{1,3}");
    private static final int DIGITS_OF_A_DOUBLE = 15;
    private static final int DIGITS_THAT_PROGRAMS_PRINT = 17;

    private final char mark;
    private final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    /** Empty if the text is no number, or if a number would lose something of it, such as a leading zero. */
    public Optional<JsonNode> read(String text) {
        JsonNode usual = shortAndBare(text);
        return usual != null ? Optional.of(usual) : plain(text).flatMap(DecimalMark::exactly);
    }

    /** Reads 12 or 12.5 in one pass. A double holds both the digits and their scale, so the quotient is rounded rightly. */
    private @Nullable JsonNode shortAndBare(String text) {
        int length = text.length();
        if (length == 0
                || length > DIGITS_OF_A_DOUBLE
                || (length > 1 && text.charAt(0) == '0' && text.charAt(1) != mark)) {
            return null;
        }
        long digits = 0;
        long scale = 0;
        for (int place = 0; place < length; place++) {
            char next = text.charAt(place);
            if (isDigit(next)) {
                digits = digits * 10 + (next - '0');
                scale *= 10;
            } else if (next == mark && scale == 0 && place < length - 1) {
                scale = 1;
            } else {
                return null;
            }
        }
        return scale == 0 ? StoredValues.number(digits) : StoredValues.number((double) digits / scale);
    }

    /** The number in Java's spelling. */
    private Optional<String> plain(String text) {
        String unsigned = withoutMinus(text);
        int wholeEnd = 0;
        boolean grouped = false;
        for (; wholeEnd < unsigned.length(); wholeEnd++) {
            char next = unsigned.charAt(wholeEnd);
            if (!isDigit(next)) {
                if (next != grouping && SPACES_AND_APOSTROPHES.indexOf(next) < 0) {
                    break;
                }
                grouped = true;
            }
        }
        int end = wholeEnd;
        if (end + 1 < unsigned.length() && unsigned.charAt(end) == mark && isDigit(unsigned.charAt(end + 1))) {
            do {
                end++;
            } while (end < unsigned.length() && isDigit(unsigned.charAt(end)));
        }
        boolean leadingZero = wholeEnd > 1 && unsigned.charAt(0) == '0';
        if (end == 0
                || leadingZero
                || (end < unsigned.length() && !isExponent(unsigned.substring(end), end > wholeEnd))) {
            return Optional.empty();
        }
        String digits = unsigned;
        if (grouped) {
            String groups = unsigned.substring(0, wholeEnd).replaceAll("\\D", "_");
            if (!GROUPED.matcher(groups).matches()) {
                return Optional.empty();
            }
            digits = groups.replace("_", "") + unsigned.substring(wholeEnd);
        }
        digits = digits.replace(mark, '.');
        return Optional.of(unsigned.length() < text.length() ? "-" + digits : digits);
    }

    private static String withoutMinus(String text) {
        if (text.startsWith("-") || text.startsWith("−")) {
            return text.substring(1);
        }
        if (text.endsWith("-") && (text.contains(".") || text.contains(","))) {
            return text.substring(0, text.length() - 1);
        }
        boolean accountants = text.startsWith("(") && text.endsWith(")") && (text.contains(".") || text.contains(","));
        return accountants ? text.substring(1, text.length() - 1) : text;
    }

    /** "12E345" is more likely a code than a number. */
    private static boolean isExponent(String rest, boolean afterFraction) {
        return EXPONENT.matcher(rest).matches() && (afterFraction || !isDigit(rest.charAt(1)));
    }

    private static Optional<JsonNode> exactly(String plain) {
        boolean whole = plain.indexOf('.') < 0 && plain.indexOf('e') < 0 && plain.indexOf('E') < 0;
        if (whole) {
            int digits = plain.length() - (plain.startsWith("-") ? 1 : 0);
            return digits <= DIGITS_OF_A_DOUBLE
                    ? Optional.of(StoredValues.number(Long.parseLong(plain)))
                    : Optional.empty();
        }
        double number = NumberInput.parseDouble(plain, true);
        boolean fits = Double.isFinite(number)
                && (plain.length() <= DIGITS_OF_A_DOUBLE
                        || new BigDecimal(plain).stripTrailingZeros().precision() <= DIGITS_THAT_PROGRAMS_PRINT);
        return fits ? Optional.of(StoredValues.number(number)) : Optional.empty();
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
