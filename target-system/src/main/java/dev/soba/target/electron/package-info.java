/** The desktop target: its nodes, its export as an Electron project, and its preview. */
@NullMarked
package dev.soba.target.electron;

import org.jspecify.annotations.NullMarked;
