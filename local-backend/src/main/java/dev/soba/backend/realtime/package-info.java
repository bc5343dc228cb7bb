/** Changes, pushed over WebSocket. */
@NullMarked
package dev.soba.backend.realtime;

import org.jspecify.annotations.NullMarked;
