package dev.soba.backend.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.store.Filter;
import dev.soba.backend.store.Operator;
import dev.soba.backend.store.RefusedException;
import java.util.List;

/** Reads a filter such as {@code {"done": false, "priority": {"greaterThan": 5}}}. */
final class WhereReader {
    private static final int MOST_PARTS = 200;

    private int parts;

    private WhereReader() {}

    static Filter read(JsonNode where) {
        return new WhereReader().filter(where);
    }

    private Filter filter(JsonNode where) {
        if (!where.isObject()) {
            throw new RefusedException("A filter must be a JSON object, such as {\"done\": false}.");
        }
        return counted(new Filter.All(where.propertyStream()
                .map(member -> member(member.getKey(), member.getValue()))
                .toList()));
    }

    private Filter member(String key, JsonNode value) {
        if (value.isArray() && (key.equals("and") || key.equals("or"))) {
            List<Filter> filters = value.valueStream().map(this::filter).toList();
            return key.equals("and") ? new Filter.All(filters) : new Filter.Any(filters);
        }
        if (!value.isObject()) {
            return counted(new Filter.Comparison(key, Operator.EQUAL_TO, value));
        }
        return new Filter.All(value.propertyStream()
                .map(test -> counted(new Filter.Comparison(key, Operator.withId(test.getKey()), test.getValue())))
                .toList());
    }

    private Filter counted(Filter filter) {
        if (++parts > MOST_PARTS) {
            throw new RefusedException(
                    "The filter has more than the limit of %d comparisons and groups.".formatted(MOST_PARTS));
        }
        return filter;
    }
}
