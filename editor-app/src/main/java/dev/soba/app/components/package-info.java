/** The panel that lists and organises a project's components. */
@NullMarked
package dev.soba.app.components;

import org.jspecify.annotations.NullMarked;
