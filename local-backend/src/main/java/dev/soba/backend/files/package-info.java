/** Uploaded files. */
@NullMarked
package dev.soba.backend.files;

import org.jspecify.annotations.NullMarked;
