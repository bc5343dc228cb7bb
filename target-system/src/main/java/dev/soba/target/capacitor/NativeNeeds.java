package dev.soba.target.capacitor;

import static dev.soba.core.catalogue.Plug.INPUT;

import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.PortContext;
import java.util.ArrayList;
import java.util.List;

/** The permissions that each mobile node needs of Android and iOS, as its plugin's documentation gives them. */
final class NativeNeeds {
    static final List<Permission> OF_EVERY_APP = List.of(
            Plugin.APP.permission(), android("INTERNET", "Every app's web view has it. The user is not asked."));

    private static final Permission NOTIFICATIONS =
            android("POST_NOTIFICATIONS", "Shows notifications, once the user agrees.");

    private NativeNeeds() {}

    /** Android hands the work to its camera app, and so asks for nothing. Apple wants all three texts of an app that holds the plugin. */
    static List<Permission> ofCamera(PortContext node) {
        List<Permission> needs = new ArrayList<>(List.of(
                Plugin.CAMERA.permission(),
                ios("NSCameraUsageDescription", "Lets you take photos in the app."),
                ios("NSPhotoLibraryUsageDescription", "Lets you choose photos from your library."),
                ios("NSPhotoLibraryAddUsageDescription", "Lets you save the photos that you take to your library.")));
        if (node.value("saveToGallery").asBoolean()) {
            needs.add(android("READ_EXTERNAL_STORAGE", "Camera saves to the gallery. Only up to Android 12."));
            needs.add(android("WRITE_EXTERNAL_STORAGE", "Camera saves to the gallery. Only up to Android 10."));
        }
        return needs;
    }

    static List<Permission> ofGeolocation(PortContext node) {
        String text = "Lets the app find where you are while you use it.";
        List<Permission> needs = new ArrayList<>(List.of(
                Plugin.GEOLOCATION.permission(),
                android("ACCESS_COARSE_LOCATION", "Geolocation finds the rough position."),
                ios("NSLocationWhenInUseUsageDescription", text),
                ios("NSLocationAlwaysAndWhenInUseUsageDescription", text)));
        if (node.value("highAccuracy").asBoolean() || node.isWired(INPUT, "highAccuracy")) {
            needs.add(android("ACCESS_FINE_LOCATION", "Geolocation has High Accuracy on."));
        }
        return needs;
    }

    static List<Permission> ofLocalNotification(PortContext node) {
        List<Permission> needs = new ArrayList<>(List.of(
                Plugin.LOCAL_NOTIFICATIONS.permission(),
                NOTIFICATIONS,
                android("RECEIVE_BOOT_COMPLETED", "Local Notification keeps its plans when the phone restarts."),
                android("WAKE_LOCK", "Local Notification can wake the phone.")));
        if (node.value("exact").asBoolean()) {
            needs.add(android("SCHEDULE_EXACT_ALARM", "Local Notification has Exact Time on."));
        }
        return needs;
    }

    static List<Permission> ofPush() {
        return List.of(Plugin.PUSH_NOTIFICATIONS.permission(), NOTIFICATIONS);
    }

    static List<Permission> ofHaptics() {
        return List.of(
                Plugin.HAPTICS.permission(),
                android("VIBRATE", "Haptics makes the phone vibrate. The user is not asked."));
    }

    static List<Permission> ofNetwork() {
        return List.of(
                Plugin.NETWORK.permission(),
                android("ACCESS_NETWORK_STATE", "Network follows the connection. The user is not asked."));
    }

    /** A file is shared by way of the app's cache. */
    static List<Permission> ofShare(PortContext node) {
        return node.isWired(INPUT, "file")
                ? List.of(Plugin.SHARE.permission(), Plugin.FILESYSTEM.permission())
                : List.of(Plugin.SHARE.permission());
    }

    private static Permission android(String name, String reason) {
        return new Permission(Permission.Kind.ANDROID, "android.permission." + name, reason);
    }

    private static Permission ios(String key, String text) {
        return new Permission(Permission.Kind.IOS, key, text);
    }
}
