/** Exports that carry the backend: a server, and a desktop app with one inside. */
@NullMarked
package dev.soba.app.server;

import org.jspecify.annotations.NullMarked;
