package dev.soba.core.edit;

/** A place among the children of a visual node. An index past the end means last. */
public record Slot(String parentId, int index) {
    public static Slot lastIn(String parentId) {
        return new Slot(parentId, Integer.MAX_VALUE);
    }
}
