package dev.soba.backend.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalLong;

/**
 * The answer to a query.
 *
 * @param total how many records match on all pages together, if the query asked
 */
public record Page(List<ObjectNode> records, OptionalLong total) {}
