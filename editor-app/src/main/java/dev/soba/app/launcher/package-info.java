/** The first screen: templates, recent projects and Open. */
@NullMarked
package dev.soba.app.launcher;

import org.jspecify.annotations.NullMarked;
