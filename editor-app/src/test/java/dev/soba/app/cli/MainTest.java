package dev.soba.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path temp;

    private Path project;
    private Path file;

    private record Outcome(int code, String results, String messages) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(results);
        }

        void assertFailure(int expectedCode, String... words) {
            assertThat(messages).contains(words).doesNotContain("Exception", "\tat ");
            assertThat(code).isEqualTo(expectedCode);
        }
    }

    @BeforeEach
    void createProject() {
        project = temp.resolve("My App");
        file = project.resolve("project.json");
        assertThat(soba("new", project, "--template", "todo").results()).isEqualToIgnoringNewLines(project.toString());
    }

    @Test
    void mergeReportsConflictsAndLeavesOursAloneWhenASideIsUnreadable() throws IOException {
        String base = Files.readString(file);
        Path ours = Files.writeString(temp.resolve("ours"), base.replace("\"Today\"", "\"Mine\""));
        Path theirs = Files.writeString(temp.resolve("theirs"), base.substring(0, 200));

        soba("merge", file, ours, theirs).assertFailure(1, "Nothing was merged", "THEIRS");
        assertThat(ours).hasContent(base.replace("\"Today\"", "\"Mine\""));
        Files.writeString(theirs, base.replace("\"My App\"", "\"Our App\""));
        assertThat(soba("merge", file, ours, theirs).code()).isZero();
        assertThat(ours).content().contains("\"Mine\"", "\"Our App\"");
        Files.writeString(theirs, base.replace("\"Today\"", "\"Theirs\""));
        soba("merge", file, ours, theirs).assertFailure(1, "Conflict in App", "Title's text");
        assertThat(soba("check", ours).results()).contains("A merge has left conflicts");
    }

    @Test
    void dataGoesInAndComesOut() throws IOException {
        Path sheet = Files.writeString(temp.resolve("orders.csv"), "day,item,size\n03/04/2026 10:00,Tea,5\n");
        Path data = temp.resolve("data");
        soba("data", "export", "--table", "Orders", "--data", data).assertFailure(1, "no data folder");
        soba("data", "import", sheet, "--table", "Orders", "--data", data)
                .assertFailure(1, "Row 2, column “day”", "--date-order dmy");

        assertThat(soba(
                                "data",
                                "import",
                                sheet,
                                "--table",
                                "Orders",
                                "--data",
                                data,
                                "--date-order",
                                "dmy",
                                "--time-zone",
                                "Europe/Berlin",
                                "--text",
                                "size")
                        .results())
                .contains("Imported 1 record");

        assertThat(soba("data", "export", "--table", "Orders", "--data", data, "--format", "json")
                        .json()
                        .toString())
                .endsWith("\"day\":\"2026-04-03T08:00:00.000Z\",\"item\":\"Tea\",\"size\":\"5\"}]");
        soba("data", "export", "--table", "orders", "--data", data).assertFailure(1, "Did you mean “Orders”?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "check", "format", "nodes", "export", "serve", "data", "merge"})
    void everyCommandHasHelp(String command) {
        Outcome help = soba(command, "--help");

        assertThat(help.results()).startsWith("Usage: soba " + command);
        assertThat(help.code()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chekc                            | Did you mean “check”?
            nwe app                          | Did you mean “new”?
            exprot app --target web          | Did you mean “export”?
            check app --jsno                 | Did you mean “--json”?
            check app other                  | “other” is one argument too many
            check                            | PROJECT
            new                              | Name a folder
            new app --template toda          | Did you mean “todo”?
            export app --target web          | --out
            export app --target tv --out x   | not one of web, extension
            serve --port 70000               | 0 to 65535
            serve --origin example           | example
            serve --public-url ftp://x       | ftp://x
            data                             | soba data import
            data export --table T            | --data
            """)
    void wrongUsageIsExplained(String line, String advice) {
        Outcome outcome = soba((Object[]) line.split(" "));

        outcome.assertFailure(2, advice, "--help");
        assertThat(outcome.results()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheOtherCommandsAreNamed() {
        soba(project).assertFailure(1, "no display", "check", "export", "serve");
    }

    @Test
    void templatesAndNodesAreListed() throws IOException {
        assertThat(soba("new", "--list").results()).contains("blank", "todo", "extension-popup");
        assertThat(soba("nodes").results()).contains("Repeater");
        assertThat(soba("nodes", "--json").json().toString())
                .contains(
                        "{\"name\":\"For Each\",\"displayName\":\"Repeater\",\"targets\":[\"web\",\"extension\",\"capacitor\",\"electron\"]")
                .contains("{\"name\":\"onClick\",\"plug\":\"output\",\"type\":\"signal\"}");
    }

    @Test
    void warningsNameTheNodeAndStopNothing() throws IOException {
        change("\"Static Data\"", "\"Mystery\"");
        List<String> before = contentOf(project);

        Outcome check = soba("check", file, "--json");
        Outcome export = soba("export", project, "--target", "extension", "--out", temp.resolve("app.zip"));

        assertThat(List.of(check.code(), export.code())).containsOnly(0);
        assertThat(check.json().get(0).toString())
                .contains("\"severity\":\"warning\",\"component\":\"/App\",\"nodeId\":\"starters\"");
        assertThat(export.messages()).contains("warning: /App › Starter tasks: ", "Load unpacked");
        assertThat(temp.resolve("app.zip")).isNotEmptyFile();
        assertThat(contentOf(project)).isEqualTo(before);
    }

    @Test
    void anExportSaysWhichBackendItCallsAndCanBeGivenAnother() throws IOException {
        Path app = temp.resolve("Accounts");
        Path out = temp.resolve("out");
        soba("new", app, "--template", "accounts");

        assertThat(soba("export", app, "--target", "web", "--out", temp.resolve("site"))
                        .messages())
                .contains("http://127.0.0.1:8577, which only this computer can reach");
        soba("export", app, "--target", "web", "--out", out, "--backend-url", "example.com")
                .assertFailure(2, "“example.com”");
        soba("export", app, "--target", "extension", "--out", out, "--backend-url", "https://data.example.com:8443/");

        assertThat(out.resolve("soba-app.js"))
                .content()
                .contains("https://data.example.com:8443/parse")
                .doesNotContain(":8577");
        assertThat(out.resolve("manifest.json")).content().contains("https://data.example.com/*", "storage");
    }

    @Test
    void anErrorFailsItsTargetOnlyAndLeavesNoOutput() throws IOException {
        change("\"primary\"", "\"extension\": {\"version\": \"v1\"}, \"primary\"");

        assertThat(soba("check", project).code()).isZero();
        soba("check", project, "--target", "extension").assertFailure(1, "1 error and 0 warnings");
        soba("export", project, "--target", "extension", "--out", temp.resolve("out"))
                .assertFailure(1, "“v1”");
        assertThat(temp.resolve("out")).doesNotExist();
    }

    @Test
    void formatRestoresTheSavedLayout() throws IOException {
        String saved = Files.readString(file);
        change("\n", "\r\n  ");

        assertThat(soba("format", project).code()).isZero();
        assertThat(Files.readString(file)).isEqualTo(saved);
    }

    @Test
    void aDamagedProjectNamesLineCauseAndBackupAndIsKept() throws IOException {
        soba("format", project);
        Files.writeString(file, "{\n<<<<<<< HEAD\n");

        soba("format", project).assertFailure(1, "line 2", "conflict", "latest.json");
        assertThat(soba("check", project, "--json")
                        .json()
                        .get(0)
                        .get("severity")
                        .asText())
                .isEqualTo("error");
        assertThat(file).hasContent("{\n<<<<<<< HEAD\n");
    }

    @Test
    void whatIsMissingOrTakenIsNamed() throws IOException {
        soba("check", temp.resolve("nowhere")).assertFailure(1, "nowhere", "does not exist");
        soba("export", project, "--target", "web", "--out", "").assertFailure(2, "the path is empty");
        soba("new", project).assertFailure(1, "is not empty");
        soba("serve", project, "--data", project.resolve("data")).assertFailure(2, "outside the project");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            soba("serve", project, "--port", taken.getLocalPort()).assertFailure(1, taken.getLocalPort() + " is taken");
        }
    }

    private void change(String text, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    private static List<String> contentOf(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(path -> path + " " + path.toFile().lastModified()).toList();
        }
    }

    private Outcome soba(Object... arguments) {
        ByteArrayOutputStream results = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = Main.run(
                Map.of("SOBA_HOME", temp.resolve("home").toString()),
                results,
                messages,
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(code, results.toString(UTF_8), messages.toString(UTF_8));
    }
}
