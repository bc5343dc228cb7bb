/** The guide to the first project. */
@NullMarked
package dev.soba.app.guide;

import org.jspecify.annotations.NullMarked;
