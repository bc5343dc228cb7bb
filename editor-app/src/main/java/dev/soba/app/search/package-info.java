/** Finds and replaces text in the whole project. */
@NullMarked
package dev.soba.app.search;

import org.jspecify.annotations.NullMarked;
