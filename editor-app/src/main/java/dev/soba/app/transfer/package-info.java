/** The sheets that bring records into a backend and take them out. */
@NullMarked
package dev.soba.app.transfer;

import org.jspecify.annotations.NullMarked;
