package dev.soba.target.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.testing.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostingTest {
    private static final Project APP = Sketch.project(
            "{settings: {navigationPathType: 'path'}, components: {'/Main': {nodes: [{id: 'root', type: 'Text'}]}}}");

    @TempDir
    Path folder;

    private Bundle bundle(Hosting... chosen) throws IOException {
        return new WebExporter(Chromium.BUNDLER)
                .bundle(Hosting.choose(List.of(chosen)).applyTo(APP), new ProjectAssets(folder));
    }

    @Test
    void thePageThatAHostGivesForAnyPathFindsItsScript() throws IOException {
        Bundle hosted = bundle(Hosting.values());

        assertThat(bundle().files()).containsOnlyKeys("index.html", "soba-app.js");
        assertThat(hosted.files())
                .containsOnlyKeys("index.html", "soba-app.js", "netlify.toml", "vercel.json", "wrangler.toml");
        assertThat(hosted.files().get("index.html").text()).contains("<base href=\"/\">");
        assertThat(new ObjectMapper()
                        .readTree(hosted.files().get("vercel.json").bytes())
                        .at("/rewrites/0/destination")
                        .asText())
                .isEqualTo("/index.html");
    }

    @Test
    void theProjectsOwnSettingsStayAndItsErrorPageGoesOnlyForCloudflare() throws IOException {
        Files.writeString(folder.resolve("vercel.json"), "{}");
        Files.writeString(folder.resolve("404.html"), "");

        assertThat(bundle(Hosting.VERCEL).files().get("vercel.json").text()).isEqualTo("{}");
        assertThat(bundle(Hosting.NETLIFY).files()).containsKey("404.html");
        assertThat(bundle(Hosting.CLOUDFLARE).files()).doesNotContainKey("404.html");
        assertThat(bundle(Hosting.CLOUDFLARE).problems())
                .singleElement()
                .matches(problem -> problem.message().contains("404.html"));
    }
}
