/** Compares and merges versions of a project by the identity of their parts, not by their lines. */
@NullMarked
package dev.soba.core.merge;

import org.jspecify.annotations.NullMarked;
