package dev.soba.target.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The page of a mobile export, after the export's own script has put the real plugins into it. */
public final class MobileSite {
    private MobileSite() {}

    /** The plugins are those that the repository has installed for their types. */
    public static Bundle of(Bundle export, Path out) throws IOException, InterruptedException {
        BundleWriter.write(export, out, out.resolve("no project"));
        ProcessBuilder prepare =
                new ProcessBuilder("node", out.resolve("scripts/prepare.js").toString()).redirectErrorStream(true);
        prepare.environment()
                .put("NODE_PATH", Path.of("../node_modules").toRealPath().toString());
        Process process = prepare.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        Map<String, Content> files = new TreeMap<>();
        export.files().keySet().stream()
                .filter(path -> path.startsWith("www/"))
                .forEach(path -> files.put(path.substring("www/".length()), Content.of(out.resolve(path))));
        return new Bundle(files, List.of());
    }
}
