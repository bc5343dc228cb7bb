/** Reading and writing records for a caller, under the access rules. */
@NullMarked
package dev.soba.backend.records;

import org.jspecify.annotations.NullMarked;
