package dev.soba.target.electron;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Successor;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.target.installed.FilePorts;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The node types that only a desktop app can use. */
public final class DesktopNodes {
    static final String RUN_PROCESS = "electron.RunProcess";

    private static final Successor ON_A_PHONE = Successor.of("capacitor.Filesystem");
    private static final String ITEMS = "items";

    private DesktopNodes() {}

    public static List<NodeType> all() {
        return Stream.of(
                        readFile(),
                        writeFile(),
                        listDirectory(),
                        watchDirectory(),
                        fileDialog(),
                        runProcess(),
                        tray(),
                        menu(),
                        window(),
                        notification(),
                        clipboard())
                .map(type -> type.ports(FAILURE).build())
                .toList();
    }

    private static NodeType.Builder readFile() {
        return declare("Read File", "files", node -> List.of(Capability.READ_FILE))
                .help(
                        "Reads a file in the app's data folder, or one that the user picked. With nothing wired to Read, it reads by itself.")
                .captionFrom("path")
                .ports(FilePorts.PATH)
                .ports(FilePorts.READING)
                .alternatives(ON_A_PHONE);
    }

    private static NodeType.Builder writeFile() {
        return declare(
                        "Write File",
                        "files",
                        node -> byWire(
                                node,
                                Map.of(
                                        "write",
                                        Capability.WRITE_FILE,
                                        "append",
                                        Capability.WRITE_FILE,
                                        "delete",
                                        Capability.DELETE_FILE)))
                .help("Writes, adds to or deletes a file in the app's data folder, or one that the user picked.")
                .captionFrom("path")
                .ports(FilePorts.PATH)
                .ports(FilePorts.WRITING)
                .alternatives(ON_A_PHONE);
    }

    private static NodeType.Builder listDirectory() {
        return declare("List Directory", "files", node -> List.of(Capability.LIST_DIRECTORY))
                .help(
                        "Lists a folder; an empty path is the app's data folder. With nothing wired to List, it lists by itself.")
                .captionFrom("path")
                .ports(FilePorts.PATH)
                .ports(FilePorts.LISTING)
                .alternatives(ON_A_PHONE);
    }

    private static NodeType.Builder watchDirectory() {
        return declare("Watch Directory", "files", node -> List.of(Capability.WATCH_DIRECTORY))
                .help("Tells when a file in a folder is made, changed or deleted, by this app or another.")
                .captionFrom("path")
                .ports(
                        FilePorts.PATH,
                        input("enabled", BOOLEAN).byDefault(true),
                        output("changedName", STRING),
                        output("changedPath", STRING))
                .signals(OUTPUT, "changed");
    }

    private static NodeType.Builder fileDialog() {
        Predicate<PortContext> opens = node -> node.text("mode").equals("open");
        return declare(
                        "File Dialog",
                        "files",
                        node -> opens.test(node) && node.gives("file", "url", "sizeInBytes", "type")
                                ? List.of(Capability.FILE_DIALOG, Capability.READ_FILE)
                                : List.of(Capability.FILE_DIALOG))
                .help(
                        "Asks the user for a file to open, a place to save or a folder, which the file nodes may use from then on.")
                .captionFrom("title")
                .ports(
                        input("mode", PortType.oneOf("open", "save", "folder"))
                                .byDefault("open")
                                .editOnly(),
                        input("title", STRING),
                        input("defaultName", STRING).shownWhen(Condition.is("mode", "save")))
                .ports(FilePorts.PICKING)
                .alternatives(
                        Successor.of("capacitor.FilePicker").onlyIf(opens),
                        FilePorts.BROWSERS_PICKER.onlyIf(opens.and(FilePorts.BROWSERS_PICKER.condition())));
    }

    private static NodeType.Builder runProcess() {
        return declare("Run Process", "system", node -> List.of(Capability.RUN_PROCESS))
                .help(
                        "Runs one program and gives what it prints. Each argument reaches it as it is, with no shell between.")
                .captionFrom("program")
                .ports(input("program", STRING).editOnly())
                .dynamicPorts(node -> UserPorts.numbered(node, STRING, "argument"))
                .group(
                        "Options",
                        input("moreArguments", PortType.of(ValueKind.ARRAY)),
                        input("input", PortType.text(PortType.Syntax.MULTILINE)),
                        input("folder", STRING).labelled("Working Folder"),
                        input("timeLimit", NUMBER).labelled("Time Limit (s)").byDefault(60))
                .ports(
                        output("output", STRING),
                        output("errorOutput", STRING),
                        output("exitCode", NUMBER),
                        output("running", BOOLEAN))
                .signals(INPUT, "run", "stop")
                .signals(OUTPUT, "finished");
    }

    private static NodeType.Builder tray() {
        return withItems(declare("System Tray", "menus", node -> List.of(Capability.TRAY))
                .help(
                        "Shows an icon with a menu in the system tray, and can keep the app running when its window is closed.")
                .ports(
                        input("icon", PortType.of(ValueKind.IMAGE)),
                        input("tooltip", STRING),
                        input("visible", BOOLEAN).byDefault(true),
                        input("keepsRunning", BOOLEAN).labelled("Close to Tray").byDefault(false))
                .signals(OUTPUT, "clicked"));
    }

    private static NodeType.Builder menu() {
        Condition inBar = Condition.is("place", "bar");
        PortType places = PortType.oneOf(
                new PortType.Choice("bar", "Menu Bar"), new PortType.Choice("pointer", "At the Pointer"));
        return withItems(declare(
                                "Menu",
                                "menus",
                                node -> List.of(
                                        node.text("place").equals("bar") ? Capability.MENU_BAR : Capability.POPUP_MENU))
                        .help("Adds a menu to the menu bar, or opens one at the pointer. An item named “-” is a line.")
                        .captionFrom("title")
                        .ports(
                                input("place", places).byDefault("bar").editOnly(),
                                input("title", STRING).byDefault("File").shownWhen(inBar),
                                input("show", SIGNAL).onlyWhen(inBar.negate())))
                .dynamicPorts(node -> node.text("place").equals("bar")
                        ? UserPorts.named(itemsOf(node), "shortcut-", INPUT, STRING, "Shortcuts")
                        : List.of());
    }

    private static NodeType.Builder window() {
        return declare("Window", "system", node -> List.of(Capability.WINDOW))
                .help("Changes the app's window and follows its state. Inputs that are not set leave it as it is.")
                .ports(
                        input("title", STRING),
                        input("width", NUMBER),
                        input("height", NUMBER),
                        input("alwaysOnTop", BOOLEAN),
                        input("fullScreen", BOOLEAN))
                .ports(output("isFocused", BOOLEAN), output("isMaximized", BOOLEAN), output("isFullScreen", BOOLEAN))
                .signals(INPUT, "show", "hide", "minimize", "maximize", "restore", "quit")
                .signals(OUTPUT, "focused", "blurred");
    }

    private static NodeType.Builder notification() {
        return declare("Notification", "system", node -> List.of(Capability.NOTIFICATION))
                .help("Shows a notification on the desktop, and tells when the user clicks it.")
                .captionFrom("title")
                .ports(
                        input("title", STRING),
                        input("message", STRING),
                        input("silent", BOOLEAN).byDefault(false))
                .signals(INPUT, "show", "clear")
                .signals(OUTPUT, "shown", "clicked", "closed")
                .alternatives(Successor.of("capacitor.LocalNotification"), Successor.of("extension.Notification"));
    }

    private static NodeType.Builder clipboard() {
        return declare(
                        "Clipboard",
                        "system",
                        node -> byWire(
                                node, Map.of("copy", Capability.WRITE_CLIPBOARD, "paste", Capability.READ_CLIPBOARD)))
                .help("Copies text to the clipboard, or reads what is there.")
                .ports(input("text", STRING), output("text", STRING))
                .signals(INPUT, "copy", "paste")
                .signals(OUTPUT, "copied", "pasted");
    }

    /** Starts a type, whose name and class follow from its label. */
    private static NodeType.Builder declare(
            String label, String module, Function<PortContext, List<Capability>> needs) {
        String name = label.replace(" ", "");
        return NodeType.named("electron." + name, Category.DESKTOP)
                .labelled(label)
                .available(Availability.only(Target.ELECTRON)
                        .needing(node -> needs.apply(node).stream()
                                .map(Capability::permission)
                                .toList()))
                .inBrowser("target/electron/nodes/" + module, name);
    }

    /** An action that no wire can start needs no capability. */
    private static List<Capability> byWire(PortContext node, Map<String, Capability> ofAction) {
        return node.wiredPorts(INPUT).stream()
                .flatMap(port -> Stream.ofNullable(ofAction.get(port)))
                .distinct()
                .toList();
    }

    private static NodeType.Builder withItems(NodeType.Builder type) {
        return type.ports(Port.names(ITEMS), output("chosenItem", STRING), output("chosen", SIGNAL))
                .dynamicPorts(node -> UserPorts.join(
                        UserPorts.named(itemsOf(node), "item-", OUTPUT, SIGNAL, "Items"),
                        UserPorts.named(itemsOf(node), "enabled-", INPUT, BOOLEAN, "Enabled").stream()
                                .map(port -> port.byDefault(true))
                                .toList()));
    }

    private static List<String> itemsOf(PortContext node) {
        return node.names(ITEMS).stream().filter(name -> !name.matches("-+")).toList();
    }
}
