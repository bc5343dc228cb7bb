package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.core.json.Json;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * Which records the user asked to see, and in what order.
 *
 * @param rules the filter as its builder stores it
 * @param only the id of the one record to show, or empty
 */
record Criteria(String search, JsonNode rules, Optional<Query.Order> order, String only) {
    static final Criteria ALL = new Criteria("", Json.MISSING, Optional.empty(), "");

    Criteria withSearch(String words) {
        return new Criteria(words, rules, order, "");
    }

    Criteria withRules(JsonNode newRules) {
        return new Criteria(search, newRules, order, "");
    }

    Criteria withOrder(Optional<Query.Order> newOrder) {
        return new Criteria(search, rules, newOrder, only);
    }

    Criteria unfiltered() {
        return ALL.withOrder(order);
    }

    Criteria withOnly(String id) {
        return new Criteria("", Json.MISSING, order, id);
    }

    boolean narrows() {
        return !search.isBlank() || !only.isEmpty() || Filters.conditionsIn(rules) > 0;
    }

    /** By age unless sorted, so that a record whose deletion is undone comes back where it was. */
    Query queryOn(Table table, ZoneId zone) {
        Filter filter = only.isEmpty()
                ? Filter.both(Filters.searching(table, search), new Filters(table, zone).of(rules))
                : Filter.equalTo(Managed.ID, only);
        Query.Order key = order.filter(chosen -> table.column(chosen.field()).isPresent())
                .orElse(Query.Order.by(Managed.CREATED_AT));
        return new Query(filter, List.of(key), Query.UNLIMITED, 0);
    }
}
