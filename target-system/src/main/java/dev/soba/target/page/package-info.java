/** Puts the script into a page, beside the files that it needs. */
@NullMarked
package dev.soba.target.page;

import org.jspecify.annotations.NullMarked;
