/** What every exporter has in common. */
@NullMarked
package dev.soba.target;

import org.jspecify.annotations.NullMarked;
