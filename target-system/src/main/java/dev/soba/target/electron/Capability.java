package dev.soba.target.electron;

import dev.soba.core.catalogue.Permission;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing that a desktop app's page may ask of its main process, as {@code electron/bridge.ts} lists them. */
public enum Capability {
    READ_FILE(
            "readFile",
            "files",
            Switch.FILE_SYSTEM,
            "Reads files in the app's data folder, and those that the user picks."),
    WRITE_FILE(
            "writeFile",
            "files",
            Switch.FILE_SYSTEM,
            "Writes files in the app's data folder, and those that the user picks."),
    DELETE_FILE(
            "deleteFile",
            "files",
            Switch.FILE_SYSTEM,
            "Deletes files in the app's data folder, and those that the user picks."),
    LIST_DIRECTORY(
            "listDirectory",
            "files",
            Switch.FILE_SYSTEM,
            "Lists the app's data folder, and folders that the user picks."),
    WATCH_DIRECTORY(
            "watchDirectory",
            "files",
            Switch.FILE_SYSTEM,
            "Hears of changes in the app's data folder, and in folders that the user picks."),
    FILE_DIALOG("fileDialog", "dialog", Switch.FILE_SYSTEM, "Asks the user for a file or folder."),
    RUN_PROCESS(
            "runProcess",
            "process",
            Switch.PROCESS_EXECUTION,
            "Runs the programs that its Run Process nodes name, and no others."),
    TRAY("tray", "menus", Switch.SYSTEM_TRAY, "Shows an icon in the system tray."),
    MENU_BAR("menuBar", "menus", null, "Adds menus to the menu bar."),
    POPUP_MENU("popupMenu", "menus", null, "Opens a menu at the pointer."),
    WINDOW("window", "window", null, "Changes its own window."),
    NOTIFICATION("notification", "notification", null, "Shows notifications."),
    READ_CLIPBOARD("readClipboard", "clipboard", null, "Reads the text on the clipboard."),
    WRITE_CLIPBOARD("writeClipboard", "clipboard", null, "Puts text on the clipboard.");

    /** A setting that turns capabilities off, whatever the nodes ask for. */
    public enum Switch {
        FILE_SYSTEM("fileSystem", "Allow Files"),
        PROCESS_EXECUTION("processExecution", "Allow Programs"),
        SYSTEM_TRAY("systemTray", "Allow Tray Icon");

        private final String key;
        private final String label;

        Switch(String key, String label) {
            this.key = key;
            this.label = label;
        }

        public String key() {
            return key;
        }

        public String label() {
            return label;
        }
    }

    private final String id;
    private final String provider;
    private final @Nullable Switch guard;
    private final String reason;

    Capability(String id, String provider, @Nullable Switch guard, String reason) {
        this.id = id;
        this.provider = provider;
        this.guard = guard;
        this.reason = reason;
    }

    static Optional<Capability> of(Permission permission) {
        return Stream.of(values())
                .filter(capability -> capability.id.equals(permission.name()))
                .findFirst();
    }

    String id() {
        return id;
    }

    /** The file of the main process that provides it. */
    String provider() {
        return provider;
    }

    Optional<Switch> guard() {
        return Optional.ofNullable(guard);
    }

    Permission permission() {
        return new Permission(Permission.Kind.API, id, reason);
    }
}
