/** Changes to a project as values, and the history that undoes them. */
@NullMarked
package dev.soba.core.edit;

import org.jspecify.annotations.NullMarked;
