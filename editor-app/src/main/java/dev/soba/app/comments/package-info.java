/** What people write about single nodes. */
@NullMarked
package dev.soba.app.comments;

import org.jspecify.annotations.NullMarked;
