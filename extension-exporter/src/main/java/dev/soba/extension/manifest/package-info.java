/** The extension's settings, Chrome's rules for them, and manifest.json. */
@NullMarked
package dev.soba.extension.manifest;

import org.jspecify.annotations.NullMarked;
