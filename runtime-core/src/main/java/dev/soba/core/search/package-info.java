/** Finds and replaces text across a project. */
@NullMarked
package dev.soba.core.search;

import org.jspecify.annotations.NullMarked;
