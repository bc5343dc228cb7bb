/** Users' scripts on GraalJS, with no reach into Java, files or processes. */
@NullMarked
package dev.soba.backend.workflow.script;

import org.jspecify.annotations.NullMarked;
