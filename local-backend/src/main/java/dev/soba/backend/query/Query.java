package dev.soba.backend.query;

import dev.soba.backend.schema.GeoPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Which records to list. Ties go by age, in the direction of the last key, so that pages never overlap. */
public record Query(Filter filter, List<Order> order, int limit, int skip) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /**
     * A key to sort by. Empty values count as smallest.
     *
     * @param from if present, the key is the field's distance from this position
     */
    public record Order(String field, boolean descending, Optional<GeoPoint> from) {
        public static Order by(String key) {
            boolean descending = key.startsWith("-");
            return new Order(descending ? key.substring(1) : key, descending, Optional.empty());
        }
    }

    public Query {
        order = List.copyOf(order);
    }

    /** All matches, oldest first. */
    public static Query where(Filter filter) {
        return new Query(filter, List.of(), UNLIMITED, 0);
    }

    /** Each key is a field, with a leading “-” to sort downward. */
    public Query sortedBy(String... keys) {
        return new Query(filter, Arrays.stream(keys).map(Order::by).toList(), limit, skip);
    }

    public Query page(int newLimit, int newSkip) {
        return new Query(filter, order, newLimit, newSkip);
    }

    public Query withFilter(Filter newFilter) {
        return new Query(newFilter, order, limit, skip);
    }
}
