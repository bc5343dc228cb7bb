/** Making a component that was built for one target fit another. */
@NullMarked
package dev.soba.target.adaptation;

import org.jspecify.annotations.NullMarked;
