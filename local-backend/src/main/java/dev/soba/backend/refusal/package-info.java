/** Why a request is turned down. */
@NullMarked
package dev.soba.backend.refusal;

import org.jspecify.annotations.NullMarked;
