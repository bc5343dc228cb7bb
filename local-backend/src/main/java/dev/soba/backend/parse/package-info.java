/** The Parse protocol, under /parse. */
@NullMarked
package dev.soba.backend.parse;

import org.jspecify.annotations.NullMarked;
