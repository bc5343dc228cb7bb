package dev.soba.extension.live;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * An export with one more script in its worker, which reloads the extension when the folder changes. Chrome reads an
 * unpacked extension's files from disk on every request, so this takes no server and no permission.
 */
public record LiveExtension(Exporter exporter, ProjectAssets assets, Path folder) {
    private static final String MANIFEST = "manifest.json";
    private static final String WORKER = "soba-reload.js";
    private static final String REVISION = "soba-revision.txt";

    /** The call to getPlatformInfo keeps the worker awake, and the pause lets Soba finish writing. */
    private static final String WATCHER = """
            chrome.runtime.onStartup.addListener(() => {});
            setInterval(async () => {
              await chrome.runtime.getPlatformInfo();
              const revision = await fetch("%s", { cache: "no-store" }).then((file) => file.text(), () => "");
              if (revision && revision !== "%s") setTimeout(() => chrome.runtime.reload(), 300);
            }, 1000);
            """;

    /** Writes this version of the project. If it has errors, the folder stays as it was. */
    public void write(Project project) throws IOException {
        Bundle bundle = exporter.bundle(project, assets);
        Content manifest = bundle.files().get(MANIFEST);
        BundleWriter.write(manifest == null ? bundle : watching(bundle, manifest), folder, assets.folder());
    }

    private static Bundle watching(Bundle bundle, Content original) throws IOException {
        ObjectNode manifest = (ObjectNode) new ObjectMapper().readTree(original.text());
        ObjectNode background = manifest.withObjectProperty("background");
        String ownWorker = background.has("service_worker")
                ? "importScripts(%s);\n"
                        .formatted(Json.of(background.path("service_worker").asText()))
                : "";
        background.put("service_worker", WORKER);
        String revision = revisionOf(bundle);
        Map<String, Content> files = new TreeMap<>(bundle.files());
        files.put(MANIFEST, Content.of(manifest.toPrettyString()));
        files.put(WORKER, Content.of(WATCHER.formatted(REVISION, revision) + ownWorker));
        files.put(REVISION, Content.of(revision));
        return new Bundle(files, bundle.problems());
    }

    /** It follows from the files, so that moving a node on the canvas reloads nothing. */
    private static String revisionOf(Bundle bundle) throws IOException {
        try (CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32())) {
            for (Content file : bundle.files().values()) {
                try (InputStream content = file.open()) {
                    content.transferTo(sum);
                }
            }
            return Long.toHexString(sum.getChecksum().getValue());
        }
    }
}
