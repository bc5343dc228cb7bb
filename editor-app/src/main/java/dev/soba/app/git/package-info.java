/** A project's git repository, through JGit. Everything here is slow work that knows no window. */
@NullMarked
package dev.soba.app.git;

import org.jspecify.annotations.NullMarked;
