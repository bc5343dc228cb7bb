/** What both HTTP faces share. */
@NullMarked
package dev.soba.backend.http;

import org.jspecify.annotations.NullMarked;
