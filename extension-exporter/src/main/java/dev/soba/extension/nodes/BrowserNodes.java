package dev.soba.extension.nodes;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.COLOR;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.extension.nodes.Declarations.ARRAY;
import static dev.soba.extension.nodes.Declarations.IN_THE_WORKER;
import static dev.soba.extension.nodes.Declarations.OUTSIDE_SITES;
import static dev.soba.extension.nodes.Declarations.TAB;
import static dev.soba.extension.nodes.Declarations.api;
import static dev.soba.extension.nodes.Declarations.declare;
import static dev.soba.extension.nodes.Declarations.listAt;

import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.ExtensionContext;
import java.util.List;
import java.util.stream.Stream;

/** Nodes for the browser's own menus, toolbar, notifications, clock and permissions. */
final class BrowserNodes {
    private static final PortType IMAGE = PortType.of(ValueKind.IMAGE);

    private BrowserNodes() {}

    static List<NodeType> all() {
        return List.of(contextMenu(), badge(), notification(), alarm(), permissions());
    }

    private static NodeType contextMenu() {
        return declare("Context Menu", "context-menu")
                .help(
                        "Adds an item to the right-click menu of a page, selection, link or image. With nothing wired to Create, it is always there.")
                .available(IN_THE_WORKER.needing(
                        node -> api("contextMenus", "Offers the extension's commands in the right-click menu.")))
                .captionFrom("title")
                .ports(
                        input("title", STRING),
                        input("id", STRING),
                        Port.names("contexts").byDefault("page"),
                        input("parentId", STRING))
                .ports(
                        input("enabled", BOOLEAN).byDefault(true),
                        input("visible", BOOLEAN).byDefault(true))
                .group(
                        "Click",
                        output("menuInfo", PortType.of(ValueKind.OBJECT)),
                        output("selectionText", STRING),
                        output("linkUrl", STRING).labelled("Link URL"),
                        output("srcUrl", STRING).labelled("Image URL"),
                        output("pageUrl", STRING).labelled("Page URL"),
                        output("tabId", NUMBER))
                .signals(INPUT, "create")
                .signals(OUTPUT, "clicked", "created")
                .ports(FAILURE)
                .build();
    }

    private static NodeType badge() {
        return declare("Badge", "badge")
                .help(
                        "Shows about four characters on the toolbar icon; -1 is every tab. With nothing wired to Update, it follows its inputs.")
                .available(OUTSIDE_SITES)
                .ports(input("text", STRING), input("backgroundColor", COLOR), input("textColor", COLOR), TAB)
                .signals(INPUT, "update")
                .signals(OUTPUT, "updated")
                .ports(FAILURE)
                .build();
    }

    private static NodeType notification() {
        return declare("Notification", "notification")
                .help("Shows a notification of the system, and tells what the user does with it.")
                .available(OUTSIDE_SITES.needing(
                        node -> api("notifications", "Tells the user when something needs their attention.")))
                .captionFrom("title")
                .ports(
                        input("title", STRING),
                        input("message", STRING),
                        input("type", PortType.oneOf("basic", "image", "list", "progress"))
                                .byDefault("basic"),
                        input("iconUrl", IMAGE).labelled("Icon"),
                        input("imageUrl", IMAGE).labelled("Image").shownWhen(Condition.is("type", "image")),
                        input("items", ARRAY).shownWhen(Condition.is("type", "list")),
                        input("progress", NUMBER).shownWhen(Condition.is("type", "progress")),
                        input("buttons", ARRAY),
                        input("requireInteraction", BOOLEAN),
                        input("id", STRING))
                .ports(output("notificationId", STRING), output("buttonIndex", NUMBER))
                .alternatives(Successor.of("electron.Notification"), Successor.of("capacitor.LocalNotification"))
                .signals(INPUT, "show", "clear")
                .signals(OUTPUT, "shown", "clicked", "buttonClicked", "closed")
                .ports(FAILURE)
                .build();
    }

    private static NodeType alarm() {
        return declare("Alarm", "alarm")
                .help("Wakes the worker once or again and again. With nothing wired to Create, it starts by itself.")
                .available(
                        IN_THE_WORKER.needing(node -> api("alarms", "Runs the extension's timers while it is asleep.")))
                .captionFrom("name")
                .ports(
                        input("name", STRING),
                        input("delayMinutes", NUMBER).byDefault(0),
                        input("periodMinutes", NUMBER).byDefault(0))
                .ports(output("alarmName", STRING))
                .signals(INPUT, "create", "clear")
                .signals(OUTPUT, "created", "fired", "cleared")
                .ports(FAILURE)
                .build();
    }

    private static NodeType permissions() {
        return declare("Request Permissions", "permissions")
                .help("Asks the user for more permissions or sites. Wire Request straight to a click.")
                .available(OUTSIDE_SITES
                        .notInWhen(
                                node -> node.isWired(INPUT, "request"),
                                "Chrome asks the user only during a click. Request from a button in the popup or the options page.",
                                ExtensionContext.BACKGROUND)
                        .needing(BrowserNodes::requestedBy))
                .ports(Port.names("permissions"), Port.names("origins"), output("granted", BOOLEAN))
                .signals(INPUT, "request", "check")
                .signals(OUTPUT, "requestGranted", "requestDenied", "checked")
                .ports(FAILURE)
                .build();
    }

    private static List<Permission> requestedBy(PortContext node) {
        String reason = "Asked for only when the user switches on a feature that needs it.";
        return Stream.concat(
                        listAt(node, "permissions").stream()
                                .map(name -> new Permission(Permission.Kind.OPTIONAL_API, name, reason)),
                        listAt(node, "origins").stream()
                                .map(site -> new Permission(Permission.Kind.OPTIONAL_HOST, site, reason)))
                .toList();
    }
}
