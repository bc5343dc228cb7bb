package dev.soba.backend.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One state of a store. Filters must be bound: their operands are in stored form and their tables exist. */
public interface Snapshot {
    Schema schema();

    Optional<ObjectNode> get(String table, String id);

    /** Hands over the matches one by one, however many there are. */
    void forEach(String table, Query query, Consumer<ObjectNode> action);

    long count(String table, Filter filter);

    /** The ids that a record holds in a relation. */
    List<String> related(String table, String field, String id);

    /** Hands over the id of each record that holds something in a relation, with the ids that it holds. */
    void forEachRelated(String table, String field, BiConsumer<String, List<String>> action);

    default List<ObjectNode> find(String table, Query query) {
        List<ObjectNode> records = new ArrayList<>();
        forEach(table, query, records::add);
        return records;
    }

    default Optional<ObjectNode> first(String table, Filter filter) {
        return find(table, Query.where(filter).page(1, 0)).stream().findFirst();
    }
}
