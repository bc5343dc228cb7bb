/** Offers to move a project from its Parse Server to a local backend, and leads through that. */
@NullMarked
package dev.soba.app.fromparse;

import org.jspecify.annotations.NullMarked;
