/** Works out and checks what an extension asks to be allowed. */
@NullMarked
package dev.soba.extension.permissions;

import org.jspecify.annotations.NullMarked;
