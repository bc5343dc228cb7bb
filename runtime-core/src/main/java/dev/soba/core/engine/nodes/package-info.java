/** How the node types that need no server run on the JVM. The scenario files hold them to their browser twins. */
@NullMarked
package dev.soba.core.engine.nodes;

import org.jspecify.annotations.NullMarked;
