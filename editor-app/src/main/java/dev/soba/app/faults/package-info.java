/** What happens after a fault in Soba itself. */
@NullMarked
package dev.soba.app.faults;

import org.jspecify.annotations.NullMarked;
