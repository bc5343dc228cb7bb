/** The panel that edits the selected node, generated from the node's declaration. */
@NullMarked
package dev.soba.app.properties;

import org.jspecify.annotations.NullMarked;
