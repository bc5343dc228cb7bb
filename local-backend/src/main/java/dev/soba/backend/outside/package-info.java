/** Calls the backends that others run, such as Directus or Supabase. */
@NullMarked
package dev.soba.backend.outside;

import org.jspecify.annotations.NullMarked;
