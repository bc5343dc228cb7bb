/** Passwords and tokens, kept out of projects, logs and exports. */
@NullMarked
package dev.soba.core.secrets;

import org.jspecify.annotations.NullMarked;
