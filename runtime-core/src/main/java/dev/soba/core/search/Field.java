package dev.soba.core.search;

import java.util.List;

/**
 * A text in a project, and where it is.
 *
 * @param owner what people call the node or frame
 * @param name what they call this text of it
 */
public record Field(String component, Home home, String owner, String name, String text) {
    public sealed interface Home {}

    /** The path is that of the text in the node's JSON. It is empty where another text would break something, as in a type's name */
    public record InNode(String nodeId, List<String> path) implements Home {}

    public record InFrame(int index) implements Home {}

    public boolean isReplaceable() {
        return !(home instanceof InNode node && node.path().isEmpty());
    }
}
