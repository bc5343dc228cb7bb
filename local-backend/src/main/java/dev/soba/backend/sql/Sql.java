package dev.soba.backend.sql;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A statement in the making. Names go in quoted and values as parameters, so neither can become code. */
public final class Sql {
    /** Numbers the rows by age. */
    public static final String SEQUENCE = "_sequence";

    private final StringBuilder text = new StringBuilder(256);
    private final List<JsonNode> values = new ArrayList<>();

    public Sql(String start) {
        text.append(start);
    }

    public Sql add(String code) {
        text.append(code);
        return this;
    }

    public Sql add(Sql part) {
        values.addAll(part.values);
        text.append(part.text);
        return this;
    }

    public Sql name(String name) {
        text.append('"').append(name.replace("\"", "\"\"")).append('"');
        return this;
    }

    public Sql value(JsonNode value) {
        values.add(value);
        return add("?");
    }

    public Sql value(String value) {
        return value(TextNode.valueOf(value));
    }

    public Sql value(long value) {
        return value(LongNode.valueOf(value));
    }

    public <T> Sql join(String separator, Collection<T> items, Consumer<T> addItem) {
        String before = "";
        for (T item : items) {
            add(before);
            addItem.accept(item);
            before = separator;
        }
        return this;
    }

    /** The same statement with other values. */
    public Sql withValues(List<JsonNode> others) {
        Sql copy = new Sql(text());
        copy.values.addAll(others);
        return copy;
    }

    public String text() {
        return text.toString();
    }

    public List<JsonNode> values() {
        return Collections.unmodifiableList(values);
    }
}
