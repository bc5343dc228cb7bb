package dev.soba.app.highlights;

/** The kinds of highlight. Each has its colour, and holds one highlight at a time. */
enum Channel {
    SOURCES("-color-trail-sources", "Sources of"),
    EFFECTS("-color-trail-effects", "Affected by"),
    USES("-color-trail-uses", "Uses of"),
    TRACE("-color-accent-fg", "Trace of");

    final String color;
    final String heading;

    Channel(String color, String heading) {
        this.color = color;
        this.heading = heading;
    }
}
