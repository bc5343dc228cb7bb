package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ModulesTest extends InBrowser {
    private void write(String path, String text) throws IOException {
        Path file = folder.resolve("noodl_modules").resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    @Test
    void anIconSetBringsItsStylesAndALibraryItsScript() throws IOException {
        write("icons/manifest.json", """
                {"type": "iconset", "browser": {"stylesheets": ["icons.css"], "styles": [".my {opacity: 0.5}"], "head": ["<meta name=set content=my>"]}}""");
        write("icons/icons.css", ".my-star {font-weight: 700}");
        write("library/manifest.json", "{\"main\": \"index.js\"}");
        write("library/index.js", "window.library = 'loaded'");

        open(
                Sketch.main(
                        "{id: 'icon', type: 'net.noodl.visual.icon', parameters: {iconIconSource: {class: 'my', code: 'my-star', codeAsClass: true}}}"));

        expect(".my").hasCSS("font-weight", "700");
        expect(".my").hasCSS("opacity", "0.5");
        expect("meta[name=set]").hasCount(1);
        assertThat(page.evaluate("library")).isEqualTo("loaded");
    }

    @Test
    void modulesThatCannotRunAreNamedAndLeftOut() throws IOException {
        write("charts/manifest.json", "{\"main\": \"index.js\"}");
        write("charts/index.js", "Noodl.defineModule({})");
        write("cut/manifest.json", "{\"main\": ");
        write(
                "material/manifest.json",
                "{\"browser\": {\"stylesheets\": [\"https://fonts.googleapis.com/css2?family=Material+Icons\"]}}");

        Bundle bundle = new WebExporter(new AppBundler(Sketch.CATALOGUE))
                .bundle(Sketch.main("{id: 'text', type: 'Text'}"), new ProjectAssets(folder));

        assertThat(bundle.problems())
                .extracting(Problem::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("“charts” brings nodes of its own"),
                        message -> assertThat(message).contains("“cut” has a manifest.json that is not valid JSON"));
        assertThat(bundle.files().get("index.html").text()).doesNotContain("charts", "googleapis");
    }
}
