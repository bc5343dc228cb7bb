/** The files of an export in memory, and writing them to a folder or a zip. */
@NullMarked
package dev.soba.target.bundle;

import org.jspecify.annotations.NullMarked;
