package dev.soba.backend.records;

import java.util.List;

/** What takes some writes back: see {@link Records#reverse}. */
public final class Reversal {
    private final List<Step> steps;

    /** A write, and the places in relations that its record gets back with it. */
    record Step(Write write, List<Membership> memberships) {}

    record Membership(String table, String field, String owner) {}

    Reversal(List<Step> steps) {
        this.steps = List.copyOf(steps);
    }

    /** In the order of the writes that they take back. */
    List<Step> steps() {
        return steps;
    }
}
