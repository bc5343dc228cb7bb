package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.store.Transaction;

/** What a system table does besides keeping records, whichever route a write comes by. */
public interface TableHook {
    TableHook NONE = new TableHook() {};

    /** Does slow work on the values before the write starts, so that it holds up no other. */
    default void prepare(ObjectNode values) {}

    /**
     * May refuse a write, and change its values.
     *
     * @param before the record, or a missing node for a new one
     */
    default void beforeWrite(Transaction transaction, Caller caller, Write write, JsonNode before) {}
}
