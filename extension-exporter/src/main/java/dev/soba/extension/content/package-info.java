/** Runs a component over other people's pages. */
@NullMarked
package dev.soba.extension.content;

import org.jspecify.annotations.NullMarked;
