package dev.soba.app.canvas.layout;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.ValueKind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * What a card shows wherever it stands. Working that out takes the node's ports, so it is kept while the node stays the same.
 *
 * @param type null if Soba does not know it
 * @param tone the design token of its colour
 * @param title the caption in lines, as far as it fits
 * @param subtitle the name of the type, where the title is something else
 */
public record Face(
        @Nullable NodeType type,
        Ikon icon,
        String tone,
        String caption,
        List<String> title,
        String subtitle,
        List<End> ends) {
    private static final int FEWEST_PORTS_TO_GROUP = 6;

    /** A wired port, with the node at the far end of its first wire. */
    record End(Socket socket, String name, String label, ValueKind kind, String group, String otherNodeId) {}

    public double headerHeight() {
        int extraLines = title.size() + (subtitle.isEmpty() ? 0 : 1) - 1;
        return Card.HEADER_HEIGHT + Math.max(0, extraLines * Card.LINE_HEIGHT - 8);
    }

    public boolean isTitleCut() {
        return !String.join("", title).replace(" ", "").equals(caption.replace(" ", ""));
    }

    public boolean canGroupPorts() {
        return ends.size() >= FEWEST_PORTS_TO_GROUP;
    }
}
