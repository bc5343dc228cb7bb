/** Nodes for records, users, files and server functions. */
@NullMarked
package dev.soba.core.nodes.backend;

import org.jspecify.annotations.NullMarked;
