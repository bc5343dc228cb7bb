package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests whose apps call a real backend. Its cases share that, and each uses classes of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithBackend extends InBrowser {
    private static final WebExporter EXPORTER = new WebExporter(new AppBundler(Sketch.CATALOGUE));

    Servers servers;

    @BeforeAll
    void startServers(@TempDir Path data) throws IOException {
        servers = new Servers(data);
    }

    @AfterAll
    void stopServers() {
        servers.close();
    }

    URI export(Project project) throws IOException {
        Bundle bundle = EXPORTER.bundle(servers.pointed(project), new ProjectAssets(folder));
        assertThat(bundle.problems()).isEmpty();
        return servers.serve(bundle);
    }

    @Override
    protected void open(Project project) throws IOException {
        page = chromium.open(export(project));
    }
}
