/** One control for each kind of value. */
@NullMarked
package dev.soba.app.properties.editors;

import org.jspecify.annotations.NullMarked;
