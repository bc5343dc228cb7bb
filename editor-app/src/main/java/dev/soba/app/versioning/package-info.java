/** Version control in the editor: changes, commits, branches and conflicts. */
@NullMarked
package dev.soba.app.versioning;

import org.jspecify.annotations.NullMarked;
