/** Works out tidier places for blocks of nodes. */
@NullMarked
package dev.soba.app.canvas.arrange;

import org.jspecify.annotations.NullMarked;
