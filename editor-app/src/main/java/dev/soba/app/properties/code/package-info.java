/** The editor for scripts, styles and data. */
@NullMarked
package dev.soba.app.properties.code;

import org.jspecify.annotations.NullMarked;
