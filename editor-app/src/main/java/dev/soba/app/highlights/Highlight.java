package dev.soba.app.highlights;

import dev.soba.core.lineage.Trail;

/** The answer to a question about a subject. */
record Highlight(Channel channel, String subject, Trail trail) {}
