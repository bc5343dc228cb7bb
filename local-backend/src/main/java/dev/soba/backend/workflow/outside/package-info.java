/** Lets workflows call outside backends, through the same adapters as apps. */
@NullMarked
package dev.soba.backend.workflow.outside;

import org.jspecify.annotations.NullMarked;
