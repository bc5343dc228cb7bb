/** Values as people write them in the cells of a spreadsheet. */
@NullMarked
package dev.soba.backend.spelling;

import org.jspecify.annotations.NullMarked;
