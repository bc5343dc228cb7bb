package dev.soba.target.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.page.AppBundler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebExporterTest {
    private static final Project GROUP = Sketch.main("{id: 'root', type: 'Group'}");

    @TempDir
    Path home;

    private final WebExporter exporter = new WebExporter(new AppBundler(Sketch.CATALOGUE));

    private Path folder() throws IOException {
        return Files.createDirectories(home.resolve("project"));
    }

    private Bundle bundle(Project project) throws IOException {
        return exporter.bundle(project, new ProjectAssets(folder()));
    }

    @Test
    void carriesAssetsButNothingPrivateAndNoEarlierExport() throws IOException {
        for (String name : List.of(
                "data/only-in-a-script.csv",
                "projects.json",
                "project-list.json",
                "project.json",
                "project.json.bak",
                ".env",
                ".git/config",
                "../outside.txt")) {
            Files.createDirectories(folder().resolve(name).getParent());
            Files.writeString(folder().resolve(name), "content");
        }
        Files.createSymbolicLink(folder().resolve("out.txt"), home.resolve("outside.txt"));
        Files.createSymbolicLink(folder().resolve("env.txt"), folder().resolve(".env"));
        BundleWriter.write(bundle(GROUP), folder().resolve("data"), folder());
        BundleWriter.write(bundle(GROUP), folder().resolve("site.zip"), folder());

        assertThat(bundle(GROUP).files())
                .containsOnlyKeys(
                        "index.html", "soba-app.js", "projects.json", "project-list.json", "data/only-in-a-script.csv");
    }

    @Test
    void whatCannotRunIsAWarningThatNamesTheNode() throws IOException {
        Project project = Sketch.main("""
                {id: 'root', type: 'Group', children: [
                  {id: 'odd', type: 'Rectangle', children: [{id: 'inner', type: 'Text'}]},
                  {id: 'image', type: 'Image', parameters: {src: 'gone.png'}}]}""", "nowhere.value > root.opacity");

        Bundle bundle = bundle(project);

        assertThat(bundle.hasErrors()).isFalse();
        assertThat(bundle.problems()).extracting(Problem::nodeId).containsExactly("odd", "image", "root");
        assertThat(exporter.problemsOf(project, new ProjectAssets(folder()))).isEqualTo(bundle.problems());
    }

    @Test
    void aProjectWithoutARootCannotBeExported() throws IOException {
        assertThat(bundle(Project.named("Library")).hasErrors()).isTrue();
    }

    @Test
    void theIconFontComesOnlyWhenAnIconIsShown() throws IOException {
        String button =
                "{id: 'root', type: 'net.noodl.controls.button', parameters: {useIcon: %s, iconIconSource: {class: 'material-icons', code: 'add'}}}";

        assertThat(bundle(Sketch.main(button.formatted(false))).files()).hasSize(2);
        assertThat(bundle(Sketch.main(button.formatted(true)))
                        .files()
                        .get("soba-icons/LICENSE.txt")
                        .text())
                .contains("Apache License");
    }

    @Test
    void theTitleIsTextAndAFileInTheWayIsReported() throws IOException {
        Files.writeString(folder().resolve("Index.html"), "mine");
        Fields settings = Fields.EMPTY.with("htmlTitle", "</title> & co").with("headCode", "<meta name=\"own\">");

        Bundle bundle = bundle(GROUP.withExtras(GROUP.extras().with("settings", settings)));

        assertThat(bundle.files().get("index.html").text())
                .contains("<title>&lt;/title&gt; &amp; co</title>", "<meta name=\"own\">");
        assertThat(bundle.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("Index.html");
    }

    @Test
    void pathUrlsGiveEachPageAFileAndASitemap() throws IOException {
        Bundle bundle = bundle(Sketch.project("""
                {settings: {navigationPathType: 'path', baseUrl: 'https://example.org/shop'}, components: {
                  '/Main': {nodes: [{id: 'router', type: 'Router', parameters: {pages: {routes: ['/About Us', '/Hidden', '/Up']}}}]},
                  '/About Us': {nodes: [{id: 'page', type: 'Page', parameters: {sitemapPriority: 0.9}}]},
                  '/Hidden': {nodes: [{id: 'page', type: 'Page', parameters: {sitemapIncluded: false}}]},
                  '/Up': {nodes: [{id: 'page', type: 'Page', parameters: {urlPath: '../up'}}]}}}"""));

        assertThat(bundle.files())
                .containsOnlyKeys(
                        "index.html", "soba-app.js", "about-us/index.html", "hidden/index.html", "sitemap.xml");
        assertThat(bundle.files().get("index.html").text()).contains("<base href=\"/shop/\">");
        assertThat(bundle.files().get("sitemap.xml").text())
                .contains("<loc>https://example.org/shop/about-us</loc>", "0.9")
                .doesNotContain("hidden");
    }
}
