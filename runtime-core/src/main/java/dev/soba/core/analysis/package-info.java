/** Finds what is wrong with a project. */
@NullMarked
package dev.soba.core.analysis;

import org.jspecify.annotations.NullMarked;
