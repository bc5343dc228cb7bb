/** The data browser: one table's records in a grid that works like a spreadsheet. */
@NullMarked
package dev.soba.app.records;

import org.jspecify.annotations.NullMarked;
