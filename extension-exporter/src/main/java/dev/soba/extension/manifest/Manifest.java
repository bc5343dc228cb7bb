package dev.soba.extension.manifest;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.Permission.Kind;
import dev.soba.core.project.ContentScript;
import dev.soba.extension.permissions.Permissions;
import java.util.List;
import java.util.SortedMap;

/** The file that describes an extension to the browser. It sets no content security policy, as the default is strictest. */
public final class Manifest {
    public static final String FILE = "manifest.json";
    /** The first that knows the declaration of collected data. */
    private static final String OLDEST_FIREFOX = "140.0";

    private final boolean forFirefox;
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    public Manifest(ExtensionSettings settings, Permissions permissions, boolean forFirefox) {
        this.forFirefox = forFirefox;
        json.put("manifest_version", 3)
                .put("name", settings.name())
                .put("version", settings.version())
                .put("description", settings.description());
        json.putObject("action").put("default_title", settings.name());
        putList(json, "permissions", permissions.namesOf(Kind.API));
        putList(json, "host_permissions", permissions.namesOf(Kind.HOST));
        putList(json, "optional_permissions", permissions.namesOf(Kind.OPTIONAL_API));
        putList(json, "optional_host_permissions", permissions.namesOf(Kind.OPTIONAL_HOST));
        if (forFirefox) {
            ObjectNode gecko = json.putObject("browser_specific_settings").putObject("gecko");
            gecko.put("id", settings.firefoxId()).put("strict_min_version", OLDEST_FIREFOX);
            putList(gecko.putObject("data_collection_permissions"), "required", settings.dataCollection());
        }
    }

    /** Takes their paths by size in pixels. */
    public void setIcons(SortedMap<Integer, String> icons) {
        ObjectNode paths = json.putObject("icons");
        icons.forEach((size, path) -> paths.put(size.toString(), path));
        json.withObjectProperty("action").set("default_icon", paths);
    }

    public void setPopup(String page) {
        json.withObjectProperty("action").put("default_popup", page);
    }

    public void setOptionsPage(String page) {
        json.putObject("options_ui").put("page", page).put("open_in_tab", true);
    }

    /** Firefox runs the same script in an event page. */
    public void setWorker(String script) {
        if (forFirefox) {
            json.putObject("background").putArray("scripts").add(script);
        } else {
            json.putObject("background").put("service_worker", script);
        }
    }

    public void addContentScript(String script, ContentScript entry) {
        ObjectNode added = json.withArrayProperty("content_scripts").addObject();
        putList(added, "matches", entry.matches());
        added.put("run_at", entry.runAt()).putArray("js").add(script);
    }

    /** Lets pages load some of the extension's files. The browser tells sites apart by their origin alone. */
    public void openToSites(List<String> files, List<String> sites) {
        if (!files.isEmpty() && !sites.isEmpty()) {
            ObjectNode added =
                    json.withArrayProperty("web_accessible_resources").addObject();
            putList(added, "resources", files);
            putList(
                    added,
                    "matches",
                    sites.stream()
                            .map(site -> site.replaceFirst("(://[^/]*)/.*", "$1/*"))
                            .distinct()
                            .toList());
        }
    }

    public String toJson() {
        // The same line ends on every system, so that the zip is the same too.
        return json.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private static void putList(ObjectNode parent, String key, List<String> values) {
        if (!values.isEmpty()) {
            values.forEach(parent.putArray(key)::add);
        }
    }
}
