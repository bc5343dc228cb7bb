/** A backend's workflows, and what starts them. */
@NullMarked
package dev.soba.backend.workflow;

import org.jspecify.annotations.NullMarked;
