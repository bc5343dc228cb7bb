/** Runs graphs on the JVM, by the same update rules as the browser runtime. */
@NullMarked
package dev.soba.core.engine;

import org.jspecify.annotations.NullMarked;
