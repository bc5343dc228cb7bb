package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.schema.StoredValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** One running total of one group. */
final class Total {
    static final List<String> FUNCTIONS =
            List.of("$sum", "$avg", "$min", "$max", "$count", "$first", "$last", "$push", "$addToSet");

    private final String function;
    private final Runnable onKeep;
    private final Collection<JsonNode> kept;
    /** Decimal, so that prices add up to what people expect. */
    private BigDecimal sum = BigDecimal.ZERO;

    private long count;
    private JsonNode chosen = NullNode.getInstance();

    Total(String function, Runnable onKeep) {
        this.function = function;
        this.onKeep = onKeep;
        kept = function.equals("$addToSet") ? new LinkedHashSet<>() : new ArrayList<>();
    }

    void add(JsonNode value) {
        switch (function) {
            case "$sum", "$avg" -> addNumber(value);
            case "$min" ->
                chooseIf(chosen.isNull() || (!value.isNull() && JsonOrder.compare(value, chosen) < 0), value);
            case "$max" -> chooseIf(JsonOrder.compare(value, chosen) > 0, value);
            case "$first" -> chooseIf(count++ == 0, value);
            case "$last" -> chosen = value;
            case "$count" -> count++;
            default -> keep(value);
        }
    }

    private void addNumber(JsonNode value) {
        if (value.isNumber()) {
            sum = sum.add(value.decimalValue(), MathContext.DECIMAL128);
            count++;
        }
    }

    private void chooseIf(boolean better, JsonNode value) {
        if (better) {
            chosen = value;
        }
    }

    private void keep(JsonNode value) {
        if (!value.isNull() && kept.add(value)) {
            onKeep.run();
        }
    }

    JsonNode result() {
        return switch (function) {
            case "$sum" -> StoredValues.number(sum.doubleValue());
            case "$avg" -> count == 0 ? NullNode.getInstance() : StoredValues.number(sum.doubleValue() / count);
            case "$count" -> StoredValues.number(count);
            case "$push", "$addToSet" -> JsonNodeFactory.instance.arrayNode().addAll(kept);
            default -> chosen;
        };
    }
}
