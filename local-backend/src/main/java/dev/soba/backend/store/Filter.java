package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A test of records. A field that no record has yet counts as empty. */
public sealed interface Filter {
    Filter EVERYTHING = new All(List.of());

    record All(List<Filter> filters) implements Filter {}

    record Any(List<Filter> filters) implements Filter {}

    record Comparison(String field, Operator operator, JsonNode operand) implements Filter {
        public Comparison {
            operator.check(field, operand);
        }
    }
}
