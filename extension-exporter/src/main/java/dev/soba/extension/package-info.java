/** Exports a project as a Manifest V3 extension. */
@NullMarked
package dev.soba.extension;

import org.jspecify.annotations.NullMarked;
