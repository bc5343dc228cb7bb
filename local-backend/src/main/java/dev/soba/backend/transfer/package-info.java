/** Moving schema and records in and out. */
@NullMarked
package dev.soba.backend.transfer;

import org.jspecify.annotations.NullMarked;
