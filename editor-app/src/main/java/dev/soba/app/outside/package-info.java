/** The backend hub: the outside backends of a project, their tables, and which one is active. */
@NullMarked
package dev.soba.app.outside;

import org.jspecify.annotations.NullMarked;
