/** How node types and their ports are declared, and which ports a node of a project has. */
@NullMarked
package dev.soba.core.catalogue;

import org.jspecify.annotations.NullMarked;
