/** Lights up where values come from, what they affect, and where a component is used. */
@NullMarked
package dev.soba.app.highlights;

import org.jspecify.annotations.NullMarked;
