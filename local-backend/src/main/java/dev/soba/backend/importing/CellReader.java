package dev.soba.backend.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.store.Load;
import dev.soba.backend.transfer.CellText;
import java.util.regex.Pattern;

/** Turns the cells of one column into the stored values of its field. */
record CellReader(int column, String header, Column field, Conventions conventions) {
    private static final Pattern ID = Pattern.compile("[\\w-]{1,64}");

    static JsonNode cellOf(Load.Row row, int column) {
        return column < row.values().size() ? row.values().get(column) : MissingNode.getInstance();
    }

    static String textOf(JsonNode cell) {
        return CellText.write(Typed.kindOf(cell).equals(ColumnType.DATE.id()) ? cell.path("iso") : cell);
    }

    /** A refusal names the row and the column. */
    JsonNode read(Load.Row row) {
        try {
            JsonNode cell = cellOf(row, column);
            JsonNode value = cell.isMissingNode() ? field.defaultValue() : convert(cell);
            if (field.required() && (value.isNull() || "".equals(value.textValue()))) {
                throw Reason.INVALID_VALUE.because("The cell is empty, but the field is required.");
            }
            return value.isNull() ? value : checked(value);
        } catch (RefusedException refusal) {
            throw refusal.at("Row %d, column “%s”".formatted(row.number(), header.isEmpty() ? column + 1 : header));
        }
    }

    private JsonNode convert(JsonNode cell) {
        if (cell.isNull()) {
            return cell;
        }
        if (field.type() == ColumnType.STRING) {
            return cell.isTextual() ? cell : TextNode.valueOf(textOf(cell));
        }
        if (cell.isTextual()
                || cell.isBigInteger()
                || ColumnType.of(cell) == ColumnType.DATE
                || (cell.isNumber() && field.type() != ColumnType.NUMBER)) {
            return CellText.read(field, textOf(cell), conventions);
        }
        if (field.type() == ColumnType.RELATION) {
            return ColumnType.of(cell) == ColumnType.RELATION ? NullNode.getInstance() : CellText.ids(field, cell);
        }
        return StoredValues.of(field, cell);
    }

    private JsonNode checked(JsonNode value) {
        if (field.name().equals(Managed.ID) && !ID.matcher(value.asText()).matches()) {
            throw Reason.INVALID_VALUE.because(
                    "An id has up to 64 letters, digits, “_” and “-”, unlike “%.70s”.".formatted(value.asText()));
        }
        return field.name().equals(Managed.ACL) ? Acl.checked(value) : value;
    }
}
