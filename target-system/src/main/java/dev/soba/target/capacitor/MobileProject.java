package dev.soba.target.capacitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.Permission;
import dev.soba.target.bundle.Content;
import dev.soba.target.icons.AppIcon;
import dev.soba.target.installed.InstalledApp;
import dev.soba.target.validation.AppIdentity;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files around a mobile app's page. Its scripts carry {@code mobile.json} and the icons into the native projects. */
record MobileProject(MobileSettings settings, List<Permission> permissions, SafeArea safeArea, AppIcon icon) {
    static final int LARGEST_ICON = 1024;

    /** The newest version of 8 that all four packages have. */
    private static final String CAPACITOR = "8.6.2";

    private static final Map<String, Double> DENSITIES =
            Map.of("mdpi", 1.0, "hdpi", 1.5, "xhdpi", 2.0, "xxhdpi", 3.0, "xxxhdpi", 4.0);
    private static final int LAUNCHER_ICON = 48;
    /** Android shows the middle of an adaptive icon, in a shape of its own choice. */
    private static final int ADAPTIVE_ICON = 108;

    private static final double SHOWN_SHARE = 72.0 / ADAPTIVE_ICON;

    Map<String, Content> files() {
        Map<String, Content> files = new TreeMap<>();
        files.put("package.json", Content.of(packageFile()));
        files.put("capacitor.config.json", Content.of(configuration()));
        files.put("mobile.json", Content.of(nativeSettings()));
        files.put("README.md", InstalledApp.readme(settings.identity()));
        for (String script : List.of("android", "ios", "prepare", "settings", "sync")) {
            files.put("scripts/" + script + ".js", InstalledApp.nodeScript("capacitor/" + script));
        }
        files.put("icons/ios/icon.png", icon.opaque(LARGEST_ICON, 1));
        files.put("icons/ios/splash.png", AppIcon.plain(LAUNCHER_ICON, safeArea.rgb()));
        DENSITIES.forEach((density, scale) -> {
            String name = "icons/android/mipmap-" + density + "/ic_launcher";
            files.put(name + ".png", icon.png((int) (scale * LAUNCHER_ICON)));
            files.put(name + "_round.png", icon.round((int) (scale * LAUNCHER_ICON)));
            files.put(name + "_foreground.png", icon.opaque((int) (scale * ADAPTIVE_ICON), SHOWN_SHARE));
        });
        return files;
    }

    private JsonNode packageFile() {
        ObjectNode file = JsonNodeFactory.instance
                .objectNode()
                .put("name", AppIdentity.slugOf(settings.identity().appName()))
                .put("version", settings.identity().version())
                .put("private", true);
        file.putObject("engines").put("node", ">=22");
        file.putObject("scripts")
                .put("sync", "node scripts/sync.js")
                .put("android", "cap open android")
                .put("ios", "cap open ios")
                .put("capacitor:copy:before", "node scripts/prepare.js");
        ObjectNode dependencies = file.putObject("dependencies");
        Stream.of("android", "core", "ios").forEach(name -> dependencies.put("@capacitor/" + name, CAPACITOR));
        Plugin.among(permissions).forEach(plugin -> dependencies.put(plugin.packageName(), plugin.version()));
        file.putObject("devDependencies")
                .put("@capacitor/cli", CAPACITOR)
                .put("plist", "3.1.1")
                .put("xcode", "4.0.0");
        return file;
    }

    private JsonNode configuration() {
        ObjectNode file = JsonNodeFactory.instance
                .objectNode()
                .put("appId", settings.identity().appId())
                .put("appName", settings.identity().appName())
                .put("webDir", "www")
                .put("backgroundColor", safeArea.background());
        ObjectNode plugins = file.putObject("plugins");
        plugins.putObject("SystemBars").put("insetsHandling", "css");
        if (Plugin.among(permissions).contains(Plugin.PUSH_NOTIFICATIONS)) {
            // Android knows only the first of these.
            plugins.putObject("PushNotifications")
                    .putArray("presentationOptions")
                    .add("alert")
                    .add("banner")
                    .add("list")
                    .add("sound");
        }
        return file;
    }

    /** The {@code Settings} of {@code capacitor/settings.ts}. */
    private JsonNode nativeSettings() {
        ObjectNode file = JsonNodeFactory.instance
                .objectNode()
                .put("name", settings.identity().appName())
                .put("version", settings.identity().version())
                .put("build", settings.build())
                .put("background", safeArea.background());
        ofKind(Permission.Kind.PLUGIN).map(Permission::name).forEach(file.putArray("plugins")::add);
        ObjectNode android = file.putObject("android")
                .put("appId", settings.androidId())
                .put("minSdkVersion", settings.minSdkVersion());
        ofKind(Permission.Kind.ANDROID).map(Permission::name).forEach(android.putArray("permissions")::add);
        ObjectNode texts = file.putObject("ios")
                .put("appId", settings.identity().appId())
                .put("deploymentTarget", settings.deploymentTarget())
                .put("teamId", settings.teamId())
                .putObject("usageTexts");
        ofKind(Permission.Kind.IOS).forEach(usage -> texts.put(usage.name(), usage.reason()));
        return file;
    }

    private Stream<Permission> ofKind(Permission.Kind kind) {
        return permissions.stream().filter(permission -> permission.kind() == kind);
    }
}
