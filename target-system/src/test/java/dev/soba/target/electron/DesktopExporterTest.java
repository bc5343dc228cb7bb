package dev.soba.target.electron;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.testing.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopExporterTest {
    private static final String NODES = """
            {id: 'root', type: 'Group'}, {id: 'read', type: 'electron.ReadFile'}, {id: 'board', type: 'electron.Clipboard'},
            {id: 'run', type: 'electron.RunProcess', parameters: {program: 'git'}}""";

    @TempDir
    Path folder;

    private Bundle bundle(String settings, String nodes) throws IOException {
        Project project = Sketch.project("""
                {targets: {electron: {%s}}, components: {
                  '/Main': {nodes: [%s], wires: ['root.onClick > board.copy']},
                  '/Unused': {nodes: [{id: 'tray', type: 'electron.SystemTray'}]}}}""".formatted(settings, nodes));
        DesktopExporter exporter = new DesktopExporter(Chromium.BUNDLER);
        Bundle bundle = exporter.bundle(project, new ProjectAssets(folder));
        assertThat(exporter.problemsOf(project, new ProjectAssets(folder)))
                .containsExactlyInAnyOrderElementsOf(bundle.problems());
        return bundle;
    }

    private static JsonNode json(Bundle bundle, String path) throws IOException {
        return new ObjectMapper().readTree(bundle.files().get(path).bytes());
    }

    @Test
    void theAppGetsWhatItsNodesUseAndItsSettingsAllow() throws IOException {
        Bundle all = bundle("", NODES);
        Bundle limited = bundle("permissions: {processExecution: false}", NODES);

        assertThat(all.problems()).isEmpty();
        assertThat(json(all, "desktop.json").get("programs")).hasToString("[\"git\"]");
        assertThat(all.files().get("preload.js").text())
                .startsWith("const capabilities = [\"readFile\",\"runProcess\",\"writeClipboard\"];");
        assertThat(limited.files().get("preload.js").text()).doesNotContain("runProcess");
        assertThat(json(limited, "desktop.json").get("programs")).isEmpty();
        assertThat(limited.files().keySet())
                .filteredOn(path -> path.startsWith("capabilities/"))
                .containsExactly("capabilities/clipboard.js", "capabilities/files.js");
        assertThat(limited.problems())
                .singleElement()
                .matches(problem ->
                        "run".equals(problem.nodeId()) && problem.message().contains("Allow Programs"));
    }

    @Test
    void settingsReachThePackageAsText() throws IOException {
        Bundle bundle = bundle(
                "appName: 'Små \"Things\" <b>', appId: 'se.my-firm.things', version: '2.1.0', platforms: ['linux'], windowDefaults: {width: '300'}",
                NODES);
        JsonNode file = json(bundle, "package.json");

        assertThat(bundle.problems()).isEmpty();
        assertThat(List.of("/name", "/productName", "/version", "/homepage", "/build/appId"))
                .map(path -> file.at(path).asText())
                .containsExactly(
                        "sma-things-b", "Små \"Things\" <b>", "2.1.0", "https://my-firm.se", "se.my-firm.things");
        assertThat(file.get("scripts").fieldNames()).toIterable().containsExactly("start", "package", "package:linux");
        assertThat(file.at("/build/linux/target")).hasToString("[\"deb\",\"AppImage\"]");
        assertThat(json(bundle, "desktop.json").get("window"))
                .hasToString("{\"width\":300,\"height\":700,\"minWidth\":300,\"minHeight\":240}");
        assertThat(bundle.files().get("www/index.html").text())
                .contains("<title>Små &quot;Things&quot; &lt;b&gt;</title>", "script-src 'self';");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            RunProcess | program: 'ls -la'                       | Put each argument
            RunProcess | program: './tool'                       | whole path
            RunProcess | program: '/bin/bash'                    | is a shell
            RunProcess | input: ''                               | No Program
            Menu       | items: 'A', 'shortcut-A': 'Strg+N'      | not a shortcut
            """)
    void aNodeThatCannotWorkIsNamed(String type, String parameters, String advice) throws IOException {
        assertThat(bundle(
                                "",
                                NODES
                                        + ", {id: 'bad', type: 'electron.%s', parameters: {%s}}"
                                                .formatted(type, parameters))
                        .problems())
                .singleElement()
                .matches(problem ->
                        "bad".equals(problem.nodeId()) && problem.message().contains(advice));
    }

    @Test
    void whatAnExportInsideTheProjectHasBuiltIsNoAssetOfTheNext() throws IOException {
        BundleWriter.write(bundle("", NODES), folder.resolve("desktop"), folder);
        Files.writeString(Files.createDirectory(folder.resolve("desktop/dist")).resolve("app.deb"), "");

        assertThat(bundle("", NODES).files().keySet()).noneMatch(path -> path.startsWith("www/desktop"));
    }
}
