package dev.soba.extension;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.nodes.BuiltInNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.extension.manifest.ExtensionSettings;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.page.AppBundler;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionExporterTest {
    private final Catalogue catalogue = new Catalogue(BuiltInNodes.all());
    private final ExtensionExporter exporter = new ExtensionExporter(new AppBundler(catalogue), Browser.CHROME);

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    @Test
    void scriptsAndHeadCodeRunInChromiumAndWhatCannotIsNamed() throws IOException {
        Files.writeString(folder.resolve("_redirects"), "/* /index.html");
        Project project = with(counterIn(Node.of("root", "Group")), "settings", Fields.EMPTY.with("headCode", """
                <script src="https://cdn.example/lib.js"></script>
                <SCRIPT>window.step = 1 < 2 ? 10 : 0</SCRIPT><style onload="go()">a > b {}</style>"""));

        try (LoadedExtension extension = new LoadedExtension(export(project, "app.zip"), scratch)) {
            Page popup = extension.openPopup();
            popup.getByText("Add").dblclick();

            assertThat(popup.getByText("20")).hasCSS("font-size", "16px");
            extension.awaitToolbarPopup(400, 600);
            assertThat(extension.errors()).isEmpty();
        }
        assertThat(bundle(project).problems())
                .extracting(Problem::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("_redirects"),
                        message -> assertThat(message).contains("cdn.example"),
                        message -> assertThat(message).contains("onload"));
    }

    @Test
    void aRootWithASizeOfItsOwnSizesThePopup() throws IOException {
        Node root = Node.of("root", "Group")
                .withParameter("width", pixels(280))
                .withParameter("minHeight", pixels(150))
                .withParameter("sizeMode", "contentHeight");

        try (LoadedExtension extension = new LoadedExtension(export(counterIn(root), "app.zip"), scratch)) {
            extension.awaitToolbarPopup(280, 150);
        }
    }

    @Test
    void theSameProjectGivesTheSameBytesWithNoEvaluatedStrings() throws IOException {
        Project project = counterIn(Node.of("root", "Group"));

        assertThat(export(project, "first.zip")).hasSameBinaryContentAs(export(project, "second.zip"));
        assertThat(bundle(project).files().get("soba-app.js").text()).doesNotContainPattern("\\b(eval|Function)\\(");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 48, 128})
    void iconsAreRoundedSquares(int size) throws IOException {
        Bundle bundle = bundle(counterIn(Node.of("root", "Group")));
        String path = "soba-icons/extension-" + size + ".png";
        BufferedImage icon = ImageIO.read(bundle.files().get(path).open());

        assertThat(bundle.files().get("manifest.json").text()).contains("\"%d\" : \"%s\"".formatted(size, path));
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(size);
        assertThat(icon.getRGB(0, 0) >>> 24).isZero();
        assertThat(icon.getRGB(size / 2, size / 2) >>> 24).isEqualTo(255);
    }

    @Test
    void defaultsFromAnyNameAreValid() {
        ExtensionSettings settings = ExtensionSettings.of(Project.named("Tea\n" + "🍜".repeat(200)));

        assertThat(settings.name()).startsWith("Tea 🍜").endsWith("🍜…");
        assertThat(settings.problems(false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1, true",
        "0.0.0.65535, true",
        "0.0, false",
        "1.02, false",
        "65536, false",
        "1.2.3.4.5, false",
        "1.0-beta, false"
    })
    void versionsFollowChromesRules(String version, boolean isValid) throws IOException {
        assertThat(bundle(withSetting("version", version)).hasErrors()).isNotEqualTo(isValid);
    }

    @ParameterizedTest
    @CsvSource({"name, 75", "description, 132"})
    void textsHaveChromesLimits(String key, int longest) throws IOException {
        assertThat(bundle(withSetting(key, "x".repeat(longest))).problems()).isEmpty();
        assertThat(exporter.problemsOf(withSetting(key, "x".repeat(longest + 1)), new ProjectAssets(folder)))
                .singleElement()
                .matches(problem -> problem.isError() && problem.message().contains("allows " + longest));
    }

    private static Project counterIn(Node root) {
        Node button = Node.of("add", "net.noodl.controls.button").withParameter("label", "Add");
        Graph graph = Graph.of(
                List.of(
                        root.withChildren(List.of(button, Node.of("text", "Text"))),
                        Node.of("counter", "Counter"),
                        Node.of("scale", "Expression").withParameter("expression", "count * (window.step || 1)")),
                List.of(
                        new Connection("add", "onClick", "counter", "increase"),
                        new Connection("counter", "currentCount", "scale", "count"),
                        new Connection("scale", "result", "text", "text")));
        Project project = Project.named("Counter").withComponents(List.of(new Component("/App", graph, Fields.EMPTY)));
        return project.withExtras(project.extras().with("rootNodeId", root.id()));
    }

    private static Project withSetting(String key, String value) {
        return with(
                counterIn(Node.of("root", "Group")),
                "targets",
                Fields.EMPTY.with("extension", Fields.EMPTY.with(key, value)));
    }

    private static Project with(Project project, String key, Fields value) {
        return project.withExtras(project.extras().with(key, value));
    }

    private static JsonNode pixels(int size) {
        return Fields.EMPTY.with("value", Json.of(size)).with("unit", "px").toJson();
    }

    private Bundle bundle(Project project) throws IOException {
        return exporter.bundle(project, new ProjectAssets(folder));
    }

    private Path export(Project project, String name) throws IOException {
        BundleWriter.write(bundle(project), scratch.resolve(name), folder);
        return scratch.resolve(name);
    }
}
