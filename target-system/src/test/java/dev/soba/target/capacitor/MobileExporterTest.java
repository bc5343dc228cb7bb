package dev.soba.target.capacitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.analysis.Problem;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.testing.Chromium;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MobileExporterTest {
    @TempDir
    Path folder;

    private Bundle bundle(Project project) throws IOException {
        return new MobileExporter(Chromium.BUNDLER).bundle(project, new ProjectAssets(folder));
    }

    private static Project app(String settings, String node) {
        return Sketch.project(
                "{targets: {capacitor: {%s}}, components: {'/Main': {nodes: [{id: 'root', type: 'Group'}, {id: 'node', %s}]}}}"
                        .formatted(settings, node));
    }

    private static JsonNode json(Content file) throws IOException {
        return new ObjectMapper().readTree(file.bytes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Camera            |                      | camera              |                                                      | 3
            Camera            | saveToGallery: true  | camera              | READ_EXTERNAL_STORAGE WRITE_EXTERNAL_STORAGE         | 3
            Geolocation       |                      | geolocation         | ACCESS_COARSE_LOCATION                               | 2
            Geolocation       | highAccuracy: true   | geolocation         | ACCESS_COARSE_LOCATION ACCESS_FINE_LOCATION          | 2
            PushNotifications |                      | push-notifications  | POST_NOTIFICATIONS                                   | 0
            LocalNotification |                      | local-notifications | POST_NOTIFICATIONS RECEIVE_BOOT_COMPLETED WAKE_LOCK  | 0
            Haptics           |                      | haptics             | VIBRATE                                              | 0
            Network           |                      | network             | ACCESS_NETWORK_STATE                                 | 0
            Filesystem        |                      | filesystem          |                                                      | 0
            """)
    void aNodeBringsItsPluginAndPermissionsAndNoOthers(
            String type, String parameters, String plugin, String android, int iosTexts) throws IOException {
        Bundle bundle = bundle(
                app("", "type: 'capacitor.%s', parameters: {%s}".formatted(type, Objects.toString(parameters, ""))));
        JsonNode settings = json(bundle.files().get("mobile.json"));

        assertThat(bundle.problems()).isEmpty();
        assertThat(json(bundle.files().get("package.json")).get("dependencies").fieldNames())
                .toIterable()
                .map(name -> name.replace("@capacitor/", ""))
                .containsExactlyInAnyOrder("android", "core", "ios", "app", plugin);
        assertThat(settings.at("/android/permissions"))
                .map(name -> name.asText().replace("android.permission.", ""))
                .containsExactlyInAnyOrder(("INTERNET " + Objects.toString(android, "")).split(" ", 0));
        assertThat(settings.at("/ios/usageTexts")).hasSize(iosTexts);
    }

    @Test
    void exportsNameTheVersionsThatTheRuntimeIsCheckedAgainst() throws IOException {
        JsonNode checked = json(Content.of(Path.of("../package.json"))).get("devDependencies");

        assertThat(Plugin.values())
                .allMatch(plugin -> checked.path(plugin.packageName()).asText().equals(plugin.version()));
        assertThat(json(bundle(app("", "type: 'Text'")).files().get("package.json"))
                        .at("/dependencies/@capacitor~1core"))
                .isEqualTo(checked.get("@capacitor/core"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            appId: 'notes'                       | ERROR   | full stops
            appId: 'com.my-firm.notes'           | ERROR   | not valid
            appId: 'com.example.switch'          | ERROR   | “switch”
            version: '1.02.0'                    | ERROR   | three numbers
            version: 1.5                         | ERROR   | “1.5”
            ios: {teamId: 'abc'}                 | ERROR   | ten letters
            android: {packageName: 'a\"b'}       | ERROR   | package name
            ios: {deploymentTarget: '14.0'}      | WARNING | iOS 15
            android: {minSdkVersion: 21}         | WARNING | 24 is used
            backgroundColor: 'tomato'            | WARNING | white is used
            """)
    void aSettingThatThePlatformsRefuseIsNamed(String settings, Problem.Severity severity, String words)
            throws IOException {
        assertThat(bundle(app(settings, "type: 'Text'")).problems())
                .singleElement()
                .matches(problem ->
                        problem.severity() == severity && problem.message().contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"New", "3 Små Things!", "日本語", " ", "42"})
    void anyProjectNameGivesAValidIdentity(String name) {
        assertThat(MobileSettings.of(Project.named(name)).problems()).isEmpty();
    }

    @Test
    void aBackendThatAPhoneCannotCallWarns() throws IOException {
        Project app = app("", "type: 'net.noodl.user.User'");

        assertThat(bundle(app).problems())
                .singleElement()
                .matches(problem -> problem.message().contains("the phone itself"));
        assertThat(bundle(BackendAddress.pointAt(app, URI.create("http://192.168.1.4:8577")))
                        .problems())
                .singleElement()
                .matches(problem -> !problem.isError() && problem.message().contains("Android and iOS block it"));
        assertThat(bundle(BackendAddress.pointAt(app, URI.create("https://data.example.com")))
                        .problems())
                .isEmpty();
    }
}
