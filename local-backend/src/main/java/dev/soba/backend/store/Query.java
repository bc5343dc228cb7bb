package dev.soba.backend.store;

import java.util.List;

/** Which records to list. Those that the order leaves tied come oldest first, so that pages never overlap. */
public record Query(Filter filter, List<Order> order, int limit, int skip, boolean counts) {
    /** Empty values come before all others. */
    public record Order(String field, boolean descending) {}

    public Query {
        order = List.copyOf(order);
    }
}
