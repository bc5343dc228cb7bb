/** A picture of tables and the links between them. */
@NullMarked
package dev.soba.app.schema.diagram;

import org.jspecify.annotations.NullMarked;
