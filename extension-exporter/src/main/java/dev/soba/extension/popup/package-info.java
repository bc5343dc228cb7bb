/** Fits an app's page to the rules of a toolbar popup. */
@NullMarked
package dev.soba.extension.popup;

import org.jspecify.annotations.NullMarked;
