package dev.soba.target.electron;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.target.validation.AppIdentity;
import java.util.List;

/** The {@code package.json} of a desktop app, with the settings by which electron-builder makes its installers. */
final class DesktopPackage {
    static final String ICON = "icons/app.png";

    private static final String ELECTRON = "45.8.2";
    private static final String BUILDER = "26.18.1";

    private DesktopPackage() {}

    static JsonNode of(DesktopSettings settings, boolean hasBackend) {
        AppIdentity identity = settings.identity();
        ObjectNode file = JsonNodeFactory.instance
                .objectNode()
                .put("name", AppIdentity.slugOf(identity.appName()))
                .put("productName", identity.appName())
                .put("version", identity.version())
                .put("description", identity.appName())
                .put("author", settings.author())
                .put("homepage", settings.homepage())
                .put("private", true)
                .put("main", "main.js");
        ObjectNode scripts =
                file.putObject("scripts").put("start", "electron .").put("package", "electron-builder");
        settings.systems()
                .forEach(system ->
                        scripts.put("package:" + system.builderName(), "electron-builder --" + system.builderName()));
        file.putObject("devDependencies").put("electron", ELECTRON).put("electron-builder", BUILDER);
        ObjectNode build = building(settings);
        if (hasBackend) {
            build.putArray("extraResources").add(DesktopExporter.BACKEND + "/**");
        }
        return file.set("build", build);
    }

    private static ObjectNode building(DesktopSettings settings) {
        ObjectNode build = JsonNodeFactory.instance
                .objectNode()
                .put("appId", settings.identity().appId())
                .put("icon", ICON);
        // Left to itself, the builder takes www for the app if the project has a package.json among its files.
        build.putObject("directories").put("app", ".").put("output", "dist");
        List.of("main.js", "preload.js", "desktop.json", "desktop/**", "capabilities/**", "icons/window.png", "www/**")
                .forEach(build.putArray("files")::add);
        build.putObject("electronFuses")
                .put("runAsNode", false)
                .put("enableNodeOptionsEnvironmentVariable", false)
                .put("enableNodeCliInspectArguments", false)
                .put("grantFileProtocolExtraPrivileges", false)
                .put("onlyLoadAppFromAsar", true)
                .put("enableEmbeddedAsarIntegrityValidation", true)
                // Changing a fuse breaks the signature without which Apple's processors run nothing.
                .put("resetAdHocDarwinSignature", true);
        for (DesktopSettings.OperatingSystem system : settings.systems()) {
            ObjectNode options = build.putObject(system.builderName());
            switch (system) {
                case DARWIN -> options.putArray("target").add("dmg");
                case WIN32 -> options.putArray("target").add("nsis");
                case LINUX ->
                    options.put("category", "Utility")
                            .put("maintainer", settings.author())
                            .putArray("target")
                            .add("deb")
                            .add("AppImage");
            }
        }
        return build;
    }
}
