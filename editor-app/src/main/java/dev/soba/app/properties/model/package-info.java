/** What the properties panel shows and does, without any control. */
@NullMarked
package dev.soba.app.properties.model;

import org.jspecify.annotations.NullMarked;
