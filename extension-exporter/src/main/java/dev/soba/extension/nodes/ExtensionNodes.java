package dev.soba.extension.nodes;

import dev.soba.core.catalogue.NodeType;
import java.util.List;
import java.util.stream.Stream;

/** The node types that only an extension can use. */
public final class ExtensionNodes {
    public static final String INJECT_SCRIPT = "extension.InjectScript";
    public static final String INJECT_CSS = "extension.InjectCSS";
    public static final String RECEIVE_MESSAGE = "extension.ReceiveMessage";
    public static final String STORAGE_WATCH = "extension.StorageWatch";
    public static final String TAB_EVENTS = "extension.TabEvents";
    public static final String CONTEXT_MENU = "extension.ContextMenu";
    public static final String NOTIFICATION = "extension.Notification";
    public static final String ALARM = "extension.Alarm";

    private ExtensionNodes() {}

    public static List<NodeType> all() {
        return Stream.of(StorageNodes.all(), TabNodes.all(), MessageNodes.all(), SiteNodes.all(), BrowserNodes.all())
                .flatMap(List::stream)
                .toList();
    }
}
