/** Nodes that call web APIs. */
@NullMarked
package dev.soba.core.nodes.network;

import org.jspecify.annotations.NullMarked;
