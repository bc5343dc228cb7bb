/** The mobile target: its nodes, its export as a Capacitor project, and its preview. */
@NullMarked
package dev.soba.target.capacitor;

import org.jspecify.annotations.NullMarked;
