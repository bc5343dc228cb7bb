/** The HTTP routes under /api, and what guards them. */
@NullMarked
package dev.soba.backend.api;

import org.jspecify.annotations.NullMarked;
