/** How the node types that need the backend run. */
@NullMarked
package dev.soba.backend.workflow.nodes;

import org.jspecify.annotations.NullMarked;
