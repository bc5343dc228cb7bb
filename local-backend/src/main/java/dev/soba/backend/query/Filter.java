package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collection;
import java.util.List;

/** A test of records. A field that no record has yet counts as empty. */
public sealed interface Filter {
    Filter EVERYTHING = new All(List.of());
    Filter NOTHING = new Any(List.of());

    record All(List<Filter> filters) implements Filter {}

    record Any(List<Filter> filters) implements Filter {}

    record Not(Filter filter) implements Filter {}

    /** Compares a field, or with dots in its name a part of an object. */
    record Comparison(String field, Operator operator, JsonNode operand) implements Filter {
        public Comparison {
            operator.check(field, operand);
        }
    }

    /** The records that one record of a table holds in a relation. */
    record RelatedTo(String table, String field, String id) implements Filter {}

    /** The records whose field holds a value that the matches in another table have under a key. */
    record InQuery(String field, String table, String key, Filter filter) implements Filter {}

    /** The records whose ACL gives one of the audiences a right. */
    record Permits(List<String> audiences, String right) implements Filter {}

    static Filter equalTo(String field, String value) {
        return new Comparison(field, Operator.EQUAL_TO, TextNode.valueOf(value));
    }

    static Filter among(String field, Collection<String> values) {
        ArrayNode operand = JsonNodeFactory.instance.arrayNode();
        values.forEach(operand::add);
        return new Comparison(field, Operator.CONTAINED_IN, operand);
    }

    static Filter both(Filter one, Filter other) {
        if (one.equals(EVERYTHING) || other.equals(EVERYTHING)) {
            return one.equals(EVERYTHING) ? other : one;
        }
        return new All(List.of(one, other));
    }
}
