/** The export for static web servers. */
@NullMarked
package dev.soba.target.web;

import org.jspecify.annotations.NullMarked;
