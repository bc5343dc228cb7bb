/** What every database must do, with the rules that hold for all of them. */
@NullMarked
package dev.soba.backend.store;

import org.jspecify.annotations.NullMarked;
