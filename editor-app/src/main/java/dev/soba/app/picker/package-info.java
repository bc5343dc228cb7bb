/** The searchable lists from which nodes and ports are chosen. */
@NullMarked
package dev.soba.app.picker;

import org.jspecify.annotations.NullMarked;
