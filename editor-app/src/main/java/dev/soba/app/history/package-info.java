/** The runs of workflows: their list, their details, their figures, and their replay on the canvas. */
@NullMarked
package dev.soba.app.history;

import org.jspecify.annotations.NullMarked;
