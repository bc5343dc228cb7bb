package dev.soba.backend.realtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.schema.Table;
import java.time.Duration;

/**
 * What a client wants to hear of.
 *
 * @param id the client's own name for it, or a missing node
 * @param collection a table, or one of the constants
 */
record Subscription(JsonNode id, String collection, Filter filter) {
    static final String ALL_TABLES = "*";
    static final String SCHEMA = "_schema";
    static final String OUTBOX = "_outbox";

    static final Subscription TO_EVERYTHING =
            new Subscription(MissingNode.getInstance(), ALL_TABLES, Filter.EVERYTHING);

    /** All clients wait while one filter runs. */
    private static final Duration REGEX_TIME = Duration.ofMillis(100);

    boolean covers(Table table) {
        return collection.equals(table.name()) || collection.equals(ALL_TABLES);
    }

    boolean matches(JsonNode record) {
        return filter.equals(Filter.EVERYTHING)
                || new Matching(REGEX_TIME).records(filter).test(record);
    }
}
