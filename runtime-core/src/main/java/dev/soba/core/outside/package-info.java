/** Backends that others run, such as Directus or Supabase, as a project describes them. */
@NullMarked
package dev.soba.core.outside;

import org.jspecify.annotations.NullMarked;
