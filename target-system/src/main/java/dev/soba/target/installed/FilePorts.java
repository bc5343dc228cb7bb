package dev.soba.target.installed;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.ValueKind;
import java.net.URL;
import java.util.List;

/** The ports of the actions in {@code files/file-node.ts}. Both targets name them alike, so that wires survive a change of target. */
public final class FilePorts {
    public static final Port PATH = input("path", STRING);
    public static final Port FILE = output("file", ANY);
    public static final Port URL = output("url", STRING).labelled("URL");

    public static final List<Port> READING = List.of(
            input("read", SIGNAL),
            output("content", STRING),
            FILE,
            URL,
            output("found", BOOLEAN),
            output("fetched", SIGNAL));

    public static final List<Port> WRITING = List.of(
            input("content", ANY),
            input("write", SIGNAL),
            input("append", SIGNAL),
            input("delete", SIGNAL),
            output("saved", SIGNAL),
            output("deleted", SIGNAL));

    public static final List<Port> LISTING = List.of(
            input("list", SIGNAL),
            output("entries", PortType.of(ValueKind.ARRAY)),
            output("count", NUMBER),
            output("listed", SIGNAL));

    /** Named as those of Open File Picker. */
    public static final List<Port> PICKING = List.of(
            input("acceptedFileTypes", STRING),
            input("open", SIGNAL),
            output("path", STRING),
            output("name", STRING),
            FILE,
            URL,
            output("sizeInBytes", NUMBER),
            output("type", STRING),
            output("success", SIGNAL).labelled("Picked"),
            output("cancelled", SIGNAL));

    /** The browser's own picker, which tells no path. */
    public static final Successor BROWSERS_PICKER =
            Successor.of("Open File Picker").onlyIf(node -> !node.gives("path"));

    private FilePorts() {}
}
