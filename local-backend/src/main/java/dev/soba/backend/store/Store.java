package dev.soba.backend.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/**
 * Tables of records. A store is safe to use from many threads, and each call is all or nothing.
 *
 * <p>A call that breaks a rule throws {@link RefusedException}, and one that the database fails throws {@link
 * StoreFailure}. A table that was never written to reads as empty.
 */
public interface Store extends AutoCloseable {
    /** Adds a record, with its table and any new columns, and returns it as stored. */
    ObjectNode create(String table, ObjectNode values);

    Optional<ObjectNode> get(String table, String id);

    Page list(String table, Query query);

    /** Sets the given values and keeps the others. Empty if there is no such record. */
    Optional<ObjectNode> update(String table, String id, ObjectNode values);

    /** Returns whether there was such a record. */
    boolean delete(String table, String id);

    @Override
    void close();
}
