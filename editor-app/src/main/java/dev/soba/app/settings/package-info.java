/** What the editor remembers between starts. */
@NullMarked
package dev.soba.app.settings;

import org.jspecify.annotations.NullMarked;
