/** Pages, routers, popups and links. */
@NullMarked
package dev.soba.core.nodes.navigation;

import org.jspecify.annotations.NullMarked;
