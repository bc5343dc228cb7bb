/** The node types that only workflows have. */
@NullMarked
package dev.soba.core.nodes.workflow;

import org.jspecify.annotations.NullMarked;
