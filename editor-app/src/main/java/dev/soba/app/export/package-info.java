/** The Export dialog. */
@NullMarked
package dev.soba.app.export;

import org.jspecify.annotations.NullMarked;
