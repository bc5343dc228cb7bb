package dev.soba.backend.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Times;
import dev.soba.backend.schema.Typed;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * The cells of an exported CSV file. Texts stand in quotes and other values do not, which tells “12” from 12 and an
 * empty text from none.
 */
public final class ExportedCells {
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)?(E[+-]?\\d+)?");

    private ExportedCells() {}

    /** Puts an apostrophe before a text that a spreadsheet would run as a formula, or that an import would take for JSON. */
    static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        return startsLikeFormula(text)
                || CellText.json(text.substring(leadOf(text))).isPresent();
    }

    /** Looks past apostrophes, so that a guard can be told from one that was typed. */
    public static boolean startsLikeFormula(String text) {
        int start = leadOf(text);
        return start < text.length() && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0;
    }

    private static int leadOf(String text) {
        int length = 0;
        while (length < text.length() && (text.charAt(length) == '\'' || text.charAt(length) == ' ')) {
            length++;
        }
        return length;
    }

    public static JsonNode read(String cell, boolean quoted) {
        if (quoted) {
            return CellText.json(cell).orElseGet(() -> TextNode.valueOf(unguarded(cell)));
        }
        if (NUMBER.matcher(cell).matches()) {
            BigDecimal number = new BigDecimal(cell.replace(',', '.'));
            boolean whole = number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
            return whole
                    ? StoredValues.number(number.longValue())
                    : StoredValues.number(Double.parseDouble(number.toString()));
        }
        return switch (cell) {
            case "" -> NullNode.getInstance();
            case "true", "false" -> BooleanNode.valueOf(cell.equals("true"));
            default -> Times.parse(cell).isPresent() ? Typed.date(cell) : TextNode.valueOf(cell);
        };
    }
}
