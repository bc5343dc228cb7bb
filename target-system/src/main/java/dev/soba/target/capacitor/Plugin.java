package dev.soba.target.capacitor;

import dev.soba.core.catalogue.Permission;
import java.util.List;
import java.util.stream.Stream;

/** The Capacitor plugins behind the mobile nodes, in the versions whose types the runtime is checked against. */
enum Plugin {
    APP("@capacitor/app", "8.1.2", "Hears Android's back button."),
    CAMERA("@capacitor/camera", "8.2.5", "Takes and chooses photos."),
    DEVICE("@capacitor/device", "8.0.3", "Tells what the device is."),
    FILESYSTEM("@capacitor/filesystem", "8.1.5", "Keeps files in the app's own folders."),
    FILE_PICKER("@capawesome/capacitor-file-picker", "8.1.0", "Lets the user choose a file."),
    GEOLOCATION("@capacitor/geolocation", "8.2.5", "Finds the position."),
    HAPTICS("@capacitor/haptics", "8.0.2", "Makes the device vibrate."),
    LOCAL_NOTIFICATIONS("@capacitor/local-notifications", "8.3.1", "Shows notifications."),
    NETWORK("@capacitor/network", "8.0.1", "Follows the connection."),
    PREFERENCES("@capacitor/preferences", "8.0.1", "Keeps small values."),
    PUSH_NOTIFICATIONS("@capacitor/push-notifications", "8.1.3", "Receives push notifications."),
    SHARE("@capacitor/share", "8.0.3", "Opens the share sheet.");

    private final String packageName;
    private final String version;
    private final String purpose;

    Plugin(String packageName, String version, String purpose) {
        this.packageName = packageName;
        this.version = version;
        this.purpose = purpose;
    }

    static List<Plugin> among(List<Permission> permissions) {
        return Stream.of(values())
                .filter(plugin -> permissions.contains(plugin.permission()))
                .toList();
    }

    String packageName() {
        return packageName;
    }

    String version() {
        return version;
    }

    Permission permission() {
        return new Permission(Permission.Kind.PLUGIN, packageName, purpose);
    }
}
