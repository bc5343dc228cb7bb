package dev.soba.extension.nodes;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.extension.nodes.Declarations.ANYWHERE;
import static dev.soba.extension.nodes.Declarations.api;
import static dev.soba.extension.nodes.Declarations.declare;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Successor;
import java.util.List;

/** Nodes for the values that an extension keeps. */
final class StorageNodes {
    private static final String MODULE = "storage";
    private static final Availability STORAGE =
            ANYWHERE.needing(node -> api("storage", "Keeps the user's settings and data in the browser."));
    private static final Successor PREFERENCES = Successor.of("capacitor.Preferences");
    private static final Port KEY = input("key", STRING);
    private static final Port AREA =
            input("storageArea", PortType.oneOf("local", "sync")).byDefault("local");

    private StorageNodes() {}

    static List<NodeType> all() {
        return List.of(
                declare("Storage Get", MODULE)
                        .help("Reads a stored value. With nothing wired to Get, it reads by itself.")
                        .available(STORAGE)
                        .captionFrom("key")
                        .ports(KEY, AREA, input("defaultValue", ANY), output("value", ANY), output("found", BOOLEAN))
                        .signals(INPUT, "get")
                        .signals(OUTPUT, "fetched")
                        .alternatives(PREFERENCES)
                        .ports(FAILURE)
                        .build(),
                declare("Storage Set", MODULE)
                        .help("Stores a value in this browser, or in all that the user syncs.")
                        .available(STORAGE)
                        .captionFrom("key")
                        .ports(KEY, input("value", ANY), AREA)
                        .signals(INPUT, "set")
                        .signals(OUTPUT, "saved")
                        .alternatives(PREFERENCES)
                        .ports(FAILURE)
                        .build(),
                declare("Storage Watch", MODULE)
                        .help("Tells when any part of the extension changes a stored value. An empty key watches all.")
                        .available(STORAGE)
                        .captionFrom("key")
                        .ports(
                                KEY,
                                input("storageArea", PortType.oneOf("both", "local", "sync"))
                                        .byDefault("both"))
                        .ports(output("changedKey", STRING), output("oldValue", ANY), output("newValue", ANY))
                        .signals(OUTPUT, "changed")
                        .build());
    }
}
