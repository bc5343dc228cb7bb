package dev.soba.core.engine;

/** Where a running node stands. Only the engine makes one, and a node hands it on to its superclass. */
public final class Place {
    final Scope scope;
    final NodePlan plan;

    Place(Scope scope, NodePlan plan) {
        this.scope = scope;
        this.plan = plan;
    }
}
