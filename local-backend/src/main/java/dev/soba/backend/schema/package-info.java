/** The shape of tables, and the values that their columns hold. */
@NullMarked
package dev.soba.backend.schema;

import org.jspecify.annotations.NullMarked;
