package dev.soba.extension.nodes;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.extension.nodes.Declarations.ARRAY;
import static dev.soba.extension.nodes.Declarations.OUTSIDE_SITES;
import static dev.soba.extension.nodes.Declarations.TAB;
import static dev.soba.extension.nodes.Declarations.api;
import static dev.soba.extension.nodes.Declarations.declare;
import static dev.soba.extension.nodes.Declarations.isGiven;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import java.net.URL;
import java.util.List;

/** Nodes for the browser's tabs. Only reading a tab's address, title or icon takes a permission. */
final class TabNodes {
    private static final String MODULE = "tabs";
    private static final Port URL = input("url", STRING).labelled("URL");

    private TabNodes() {}

    static List<NodeType> all() {
        return List.of(getActive(), query(), create(), update(), close(), events());
    }

    private static NodeType getActive() {
        return declare("Get Active Tab", MODULE)
                .help("Gives the tab that the user is looking at. With nothing wired to Get, it asks by itself.")
                .available(OUTSIDE_SITES.needing(TabNodes::toReadActiveTab))
                .ports(
                        output("tabId", NUMBER),
                        output("windowId", NUMBER),
                        output("url", STRING).labelled("URL"))
                .ports(output("title", STRING), output("favIconUrl", STRING).labelled("Icon URL"))
                .ports(output("incognito", BOOLEAN), output("pinned", BOOLEAN))
                .signals(INPUT, "get")
                .signals(OUTPUT, "fetched")
                .ports(FAILURE)
                .build();
    }

    private static List<Permission> toReadActiveTab(PortContext node) {
        if (!node.gives("url", "title", "favIconUrl")) {
            return List.of();
        }
        return Gestures.precede(node)
                ? api("activeTab", "Reads the address and title of the tab in which the user calls on the extension.")
                : api("tabs", "Reads the address and title of the active tab without a click on the extension.");
    }

    private static NodeType query() {
        return declare("Query Tabs", MODULE)
                .help("Lists the open tabs, ready for a Repeater. With nothing wired to Query, it asks by itself.")
                .available(OUTSIDE_SITES.needing(
                        node -> node.gives("tabs") || isGiven(node, "url") || isGiven(node, "title")
                                ? api("tabs", "Finds the open tabs by their addresses and titles.")
                                : List.of()))
                .group(
                        "Filter",
                        URL.labelled("URL Pattern"),
                        input("title", STRING).labelled("Title Pattern"),
                        input("currentWindow", BOOLEAN).labelled("Only This Window"),
                        input("active", BOOLEAN).labelled("Only Active"),
                        input("pinned", BOOLEAN).labelled("Only Pinned"),
                        input("audible", BOOLEAN).labelled("Only Audible"))
                .ports(output("tabs", ARRAY), output("count", NUMBER))
                .signals(INPUT, "query")
                .signals(OUTPUT, "fetched")
                .ports(FAILURE)
                .build();
    }

    private static NodeType create() {
        return declare("Create Tab", MODULE)
                .help("Opens a tab. -1 stands for the end of the row, and for the current window.")
                .available(OUTSIDE_SITES)
                .ports(URL, input("active", BOOLEAN).byDefault(true), input("pinned", BOOLEAN))
                .ports(
                        input("index", NUMBER).byDefault(-1),
                        input("windowId", NUMBER).byDefault(-1))
                .ports(output("tabId", NUMBER))
                .signals(INPUT, "create")
                .signals(OUTPUT, "created")
                .ports(FAILURE)
                .build();
    }

    private static NodeType update() {
        return declare("Update Tab", MODULE)
                .help("Shows, pins, mutes or redirects a tab; -1 is the active one. What is not set stays as it is.")
                .available(OUTSIDE_SITES)
                .ports(TAB, URL, input("active", BOOLEAN), input("pinned", BOOLEAN), input("muted", BOOLEAN))
                .signals(INPUT, "update")
                .signals(OUTPUT, "updated")
                .ports(FAILURE)
                .build();
    }

    private static NodeType close() {
        return declare("Close Tab", MODULE)
                .help("Closes a tab; -1 is the active one.")
                .available(OUTSIDE_SITES)
                .ports(TAB)
                .signals(INPUT, "close")
                .signals(OUTPUT, "closed")
                .ports(FAILURE)
                .build();
    }

    private static NodeType events() {
        return declare("Tab Events", MODULE)
                .help("Tells when a tab is opened, changed, shown or closed.")
                .available(OUTSIDE_SITES.needing(node -> node.gives("updatedUrl", "updatedTitle")
                        ? api("tabs", "Follows the addresses and titles of tabs as they change.")
                        : List.of()))
                .group("Created", output("createdTabId", NUMBER), output("onCreated", PortType.SIGNAL))
                .group(
                        "Updated",
                        output("updatedTabId", NUMBER),
                        output("updatedUrl", STRING).labelled("Updated URL"),
                        output("updatedTitle", STRING),
                        output("updatedStatus", STRING),
                        output("onUpdated", PortType.SIGNAL))
                .group("Activated", output("activatedTabId", NUMBER), output("onActivated", PortType.SIGNAL))
                .group("Removed", output("removedTabId", NUMBER), output("onRemoved", PortType.SIGNAL))
                .build();
    }
}
