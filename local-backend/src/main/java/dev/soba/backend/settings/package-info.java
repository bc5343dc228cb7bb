/** What the owner of a backend can set. */
@NullMarked
package dev.soba.backend.settings;

import org.jspecify.annotations.NullMarked;
