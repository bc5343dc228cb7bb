/** Builders for conditions and sort orders, which know nothing of where the rules are kept. */
@NullMarked
package dev.soba.app.rules;

import org.jspecify.annotations.NullMarked;
