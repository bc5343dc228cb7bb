/** Filters, orders and aggregates, apart from any database. */
@NullMarked
package dev.soba.backend.query;

import org.jspecify.annotations.NullMarked;
