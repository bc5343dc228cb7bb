/** What desktop and mobile apps share: both are one page inside a program that users install. */
@NullMarked
package dev.soba.target.installed;

import org.jspecify.annotations.NullMarked;
