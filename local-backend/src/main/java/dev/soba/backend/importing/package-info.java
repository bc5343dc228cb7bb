/** Brings CSV and JSON files, as people save them, into a table. */
@NullMarked
package dev.soba.backend.importing;

import org.jspecify.annotations.NullMarked;
