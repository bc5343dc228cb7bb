/** What a running backend tells a monitor. */
@NullMarked
package dev.soba.backend.metrics;

import org.jspecify.annotations.NullMarked;
