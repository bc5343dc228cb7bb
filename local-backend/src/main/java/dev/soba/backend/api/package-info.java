/** The routes under /api. */
@NullMarked
package dev.soba.backend.api;

import org.jspecify.annotations.NullMarked;
