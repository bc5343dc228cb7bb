/** The Data view: a backend's tables with their records, fields, indexes and access rules. */
@NullMarked
package dev.soba.app.schema;

import org.jspecify.annotations.NullMarked;
