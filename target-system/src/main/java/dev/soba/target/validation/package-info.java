/** Finds what an export reaches, and whether that can run there. */
@NullMarked
package dev.soba.target.validation;

import org.jspecify.annotations.NullMarked;
