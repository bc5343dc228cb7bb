/** The issues and pull requests of a project whose remote is on GitHub. */
@NullMarked
package dev.soba.app.github;

import org.jspecify.annotations.NullMarked;
