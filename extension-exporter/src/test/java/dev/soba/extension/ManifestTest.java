package dev.soba.extension;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.analysis.Problem;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "CreateTab, tabId, ''",
        "GetActiveTab, tabId, ''",
        "GetActiveTab, url, activeTab",
        "QueryTabs, count, ''",
        "QueryTabs, tabs, tabs",
        "TabEvents, updatedTabId, ''",
        "TabEvents, updatedUrl, tabs",
        "InjectCSS, error, activeTab scripting",
        "Badge, error, ''"
    })
    void permissionsFollowThePortsInUse(String type, String output, String expected) throws IOException {
        Blueprint project = popup().node("node", "extension." + type, "", "node." + output + " > out.value");

        assertThat(permissionsOf(project.in("/Unused").node("get", "extension.StorageGet", "")))
                .isEqualTo(expected);
    }

    @Test
    void onlyAWorkerWithStateAsksForStorageAndItNeedsNoPopup() throws IOException {
        Blueprint worker = new Blueprint()
                .in("/Worker")
                .on("go", "go.received > open.create")
                .node("open", "extension.CreateTab", "");
        assertThat(permissionsOf(worker)).isEmpty();

        worker.node("counter", "Counter", "", "go.received > counter.increase");
        assertThat(permissionsOf(worker)).isEqualTo("storage");
        assertThat(manifestOf(worker).path("action").has("default_popup")).isFalse();
        assertThat(bundle(worker).problems()).isEmpty();
        assertThat(bundle(worker).files().get("soba-worker.js").text())
                .doesNotContain("document", "requestAnimationFrame");
    }

    @ParameterizedTest
    @CsvSource({
        "https://*.example.com/*, ''",
        "http://localhost:3000/a*, ''",
        "http://[::1]/*, ''",
        "file:///*, ''",
        "<all_urls>, WARNING",
        "*://*/*, WARNING",
        "https://*.com/*, WARNING",
        "example.com, ERROR",
        "https://example.com, ERROR",
        "https://www.*.com/*, ERROR",
        "chrome://settings/*, ERROR",
        "http://a.com:70000/*, ERROR"
    })
    void patternsFollowChromesRules(String pattern, String severity) throws IOException {
        List<Problem> problems =
                bundle(popup().settings("hostPermissions: ['" + pattern + "']")).problems();

        assertThat(problems.stream().map(problem -> problem.severity().name()).collect(Collectors.joining()))
                .isEqualTo(severity);
    }

    @Test
    void whatWouldFailInTheStoreIsNamed() throws IOException {
        Files.writeString(folder.resolve("stats.js"), "tag.src = 'https://stats.example/a.js'");
        Blueprint project = popup().settings("permissions: ['Bookmarks']")
                .node("dom", "extension.PageDOM", "")
                .in("/Worker")
                .node("alarm", "extension.Alarm", "periodMinutes: 0.1");

        assertThat(bundle(project).problems())
                .extracting(problem -> problem.severity() + " " + problem.message())
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("ERROR Page DOM cannot run in the popup"),
                        text -> assertThat(text).startsWith("ERROR").contains("Write “bookmarks”"),
                        text -> assertThat(text).startsWith("WARNING").contains("30 seconds"),
                        text -> assertThat(text).startsWith("WARNING").contains("stats.example"));
    }

    @Test
    void eachScriptHoldsOnlyWhatItCanReach() throws IOException {
        Blueprint project = popup().in("/Spare")
                .node("spare", "Text", "text: 'spare text'")
                .in("/Worker")
                .on("secret");
        assertThat(bundle(project).files().get("soba-app.js").text()).doesNotContain("spare text", "secret");

        project.in("/Main")
                .node("list", "For Each", "templateType: 'dynamic', templateScript: 'component = item.kind'");
        assertThat(bundle(project).files().get("soba-app.js").text())
                .contains("spare text")
                .doesNotContain("secret");

        Bundle web = new WebExporter(new AppBundler(Blueprint.CATALOGUE))
                .bundle(project.project(), new ProjectAssets(folder));
        assertThat(web.problems()).isEmpty();
        assertThat(web.files().get("soba-app.js").text()).doesNotContain("secret", "chrome");
    }

    private static Blueprint popup() {
        return new Blueprint().node("root", "Group", "");
    }

    private Bundle bundle(Blueprint project) throws IOException {
        return project.bundle(Browser.CHROME, folder);
    }

    private JsonNode manifestOf(Blueprint project) throws IOException {
        return new ObjectMapper()
                .readTree(bundle(project).files().get("manifest.json").text());
    }

    private String permissionsOf(Blueprint project) throws IOException {
        return manifestOf(project)
                .path("permissions")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.joining(" "));
    }
}
