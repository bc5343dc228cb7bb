/** The projects that a new project can start from. */
@NullMarked
package dev.soba.app.templates;

import org.jspecify.annotations.NullMarked;
