/** Divides a project among the contexts of an extension. */
@NullMarked
package dev.soba.extension.parts;

import org.jspecify.annotations.NullMarked;
