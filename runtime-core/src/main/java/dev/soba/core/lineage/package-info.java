/** Follows values through a project: along wires, through components, and through what nodes share by name. */
@NullMarked
package dev.soba.core.lineage;

import org.jspecify.annotations.NullMarked;
