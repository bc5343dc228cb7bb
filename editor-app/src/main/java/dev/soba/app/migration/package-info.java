/** Tells what an old project holds that is outdated or cannot run, and replaces what it can. */
@NullMarked
package dev.soba.app.migration;

import org.jspecify.annotations.NullMarked;
