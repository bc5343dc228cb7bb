/** Reads a pasted cURL command into the parameters of an HTTP Request node. */
@NullMarked
package dev.soba.core.curl;

import org.jspecify.annotations.NullMarked;
