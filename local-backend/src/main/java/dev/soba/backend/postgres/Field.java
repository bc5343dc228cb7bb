package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.sql.Rows;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** The SQL expressions for a field of the innermost table of a statement. Indexes and queries must use the same ones. */
record Field(String name, ColumnType type) {
    /** An entry of an index takes 2,700 bytes at most, so it holds only this many characters of a text. */
    private static final int HEAD = 100;

    static Field of(Column column) {
        return new Field(column.name(), column.type());
    }

    boolean isId() {
        return name.equals(Managed.ID);
    }

    /** Numbers and flags are compared as {@code jsonb}, and all else by code point whatever the database's collation. */
    boolean isText() {
        return type != ColumnType.NUMBER && type != ColumnType.BOOLEAN;
    }

    /** The name as a constant, as an index does not match a parameter. */
    String literal() {
        return "E'" + name.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    String json() {
        return isId() ? "to_jsonb(\"objectId\")" : "(fields -> " + literal() + ")";
    }

    String whole() {
        return isId() ? "\"objectId\"" : isText() ? "((fields ->> " + literal() + ") COLLATE \"C\")" : json();
    }

    /** What an index has of the value. */
    String head() {
        return headOf(whole());
    }

    String headOf(String expression) {
        return isText() && !isId() ? "left(" + expression + ", " + HEAD + ")" : expression;
    }

    /** The head decides a comparison with anything that is shorter than it. */
    String toCompareWith(Stream<JsonNode> operands) {
        return operands.allMatch(operand -> Documents.escaped(operand.asText()).length() < HEAD) ? head() : whole();
    }

    List<String> sortKeys() {
        return type == ColumnType.DATE || head().equals(whole()) ? List.of(head()) : List.of(head(), whole());
    }

    /** Whether SQL can compare the field with a value. */
    boolean takes(JsonNode operand) {
        return type == ColumnType.NUMBER
                ? operand.isNumber()
                : type == ColumnType.BOOLEAN ? operand.isBoolean() : operand.isTextual();
    }

    JsonNode read(ResultSet row, int column) throws SQLException {
        String stored = row.getString(column);
        return stored == null ? NullNode.getInstance() : Documents.valueOf(Rows.parse(stored), type);
    }
}
