/** The declarations of the extension nodes. */
@NullMarked
package dev.soba.extension.nodes;

import org.jspecify.annotations.NullMarked;
