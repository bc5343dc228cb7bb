/** What a run can reach of the backend and the world. */
@NullMarked
package dev.soba.backend.workflow.services;

import org.jspecify.annotations.NullMarked;
