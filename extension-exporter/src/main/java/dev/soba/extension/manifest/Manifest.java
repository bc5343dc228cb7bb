package dev.soba.extension.manifest;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SortedMap;

/**
 * The file that describes an extension to the browser. It sets no content security policy, as the default is strictest.
 *
 * @param icons their paths by size in pixels
 */
public record Manifest(ExtensionSettings settings, String popup, SortedMap<Integer, String> icons) {
    public static final String FILE = "manifest.json";

    public String toJson() {
        ObjectNode manifest = JsonNodeFactory.instance
                .objectNode()
                .put("manifest_version", 3)
                .put("name", settings.name())
                .put("version", settings.version())
                .put("description", settings.description());
        ObjectNode iconPaths = manifest.putObject("icons");
        icons.forEach((size, path) -> iconPaths.put(size.toString(), path));
        manifest.putObject("action")
                .put("default_title", settings.name())
                .put("default_popup", popup)
                .set("default_icon", iconPaths);
        putList(manifest, "permissions", settings.permissions());
        putList(manifest, "host_permissions", settings.hostPermissions());
        // The same line ends on every system, so that the zip is the same too.
        return manifest.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private static void putList(ObjectNode manifest, String key, List<String> values) {
        if (!values.isEmpty()) {
            values.forEach(manifest.putArray(key)::add);
        }
    }
}
