/** Which nodes use a backend's tables and fields, and how they follow a new name. */
@NullMarked
package dev.soba.core.schema;

import org.jspecify.annotations.NullMarked;
