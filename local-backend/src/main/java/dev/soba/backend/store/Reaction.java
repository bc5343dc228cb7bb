package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;

/** Work that a write causes, and that one server does however many share the store. */
public interface Reaction {
    /** One piece of such work. The topic says who can do it. */
    record Task(String topic, JsonNode detail) {}

    /** Runs on the thread of the write, possibly before its commit, and must not use the store. */
    List<Task> plan(List<Change> changes);

    /** The topics of the tasks that this server can do now. */
    Set<String> topics();

    /** Is called once for each task of a committed write. Must not block long. */
    void start(Task task);
}
