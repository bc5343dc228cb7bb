package dev.soba.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.app.product.Product;
import dev.soba.app.templates.Template;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.core.analysis.Problem;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import dev.soba.core.testing.Thorough;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.bundle.Content;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.RunningElectron;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class ServerExportTest extends InBrowser {
    private static final String WORKFLOW = """
            {name: 'Shop', components: {'/#__cloud__/Slow': {nodes: [
              {id: 'req', type: 'noodl.cloud.request', parameters: {allowNoAuth: true}},
              {id: 'wait', type: 'JavaScriptFunction', parameters: {functionScript:
                'await Noodl.Records.create("Item", {title: "began"}); await new Promise(go => setTimeout(go, 1500)); Outputs.Done()'}},
              {id: 'secret', type: 'noodl.cloud.secret', parameters: {name: 'stripe-key'}},
              {id: 'res', type: 'noodl.cloud.response', parameters: {params: 'y'}}],
              wires: ['req.receive > wait.run', 'wait.out-Done > res.send', 'secret.value > res.pm-y']}},
             backend: {tables: [{name: 'Item', rules: {find: {'*': true}}, columns: [%s]}]}}""";

    @TempDir
    Path scratch;

    private Product product;
    private Path out;

    @BeforeEach
    void create() {
        product = Product.create(new SobaHome(scratch.resolve("home")));
        out = scratch.resolve("the server");
    }

    private Bundle export(Exporter exporter, Project project) throws IOException {
        Bundle bundle = exporter.bundle(project, new ProjectAssets(folder));
        BundleWriter.write(bundle, out, folder);
        return bundle;
    }

    private Project accounts() throws IOException {
        Template.ACCOUNTS.createIn(folder, "My Tasks");
        return ProjectFile.at(folder, product.home()).read();
    }

    private void signUpAndAddATask() {
        page.getByText("Create an account").click();
        page.getByLabel("Name").fill("Ada");
        page.getByLabel("Email").fill("ada@example.com");
        page.getByLabel("Password").fill("correct horse");
        page.keyboard().press("Enter");
        expect(":text-is('Live')").isVisible();
        page.getByPlaceholder("What needs doing?").fill("Oil the engine");
        page.locator(":text-is('Add')").click();
        expect(":text-is('Oil the engine')").isVisible();
    }

    @Test
    void theServerOfAnExtensionHasOnlyTheBackend() throws IOException {
        Template.PAGE_HIGHLIGHTER.createIn(folder, "Marks");

        Bundle bundle = new ServerExporter(product, LocalData.NONE)
                .bundle(ProjectFile.at(folder, product.home()).read(), new ProjectAssets(folder));

        assertThat(bundle.problems())
                .singleElement()
                .matches(problem -> !problem.isError())
                .extracting(Problem::message)
                .asString()
                .contains("has only the backend");
        assertThat(bundle.files().keySet())
                .contains("app/schema.json")
                .noneMatch(path -> path.startsWith("app/public"));
    }

    @Test
    void itServesItsWebAppInProductionFromAnotherFolder() throws Exception {
        Project project = accounts();
        ServerExporter exporter = new ServerExporter(product, LocalData.NONE);
        Bundle bundle = export(exporter, project);
        assertThat(bundle.problems()).isEmpty();
        assertThat(bundle.files().keySet())
                .contains("Dockerfile", "compose.yaml", "fly.toml", "railway.json", "render.yaml")
                .noneMatch(path -> path.matches(".*(javafx|jgit|picocli).*"));
        assertThat(out.resolve("fly.toml")).content().contains("app = \"my-tasks\"");

        try (RunningServer server = new RunningServer(out, Map.of())) {
            page = chromium.open(URI.create(server.address));
            signUpAndAddATask();
            page.reload();
            expect(":text-is('Oil the engine')").isVisible();

            assertThat(server.get("/api/Task").statusCode()).isBetween(400, 403);
            assertThat(server.begin("POST", "/api/Other", "{}").join().statusCode())
                    .isGreaterThanOrEqualTo(400);
            assertThat(server.get("/a/page", "Accept", "text/html").body()).contains("soba-app.js");
            assertThat(List.of("/workflows.json", "/%2e%2e/workflows.json"))
                    .allMatch(path -> server.get(path).statusCode() >= 400);
            assertThat(new DeployedServer(URI.create(server.address)).build())
                    .isEqualTo(exporter.buildOf(project, new ProjectAssets(folder)))
                    .isNotEqualTo(exporter.buildOf(project.withName("Other"), new ProjectAssets(folder)));
            assertThat(server.get("/metrics").statusCode()).isEqualTo(403);
            assertThat(server.get("/metrics", "Authorization", "Bearer " + RunningServer.KEY)
                            .body())
                    .contains("soba_build_info{id=", "soba_realtime_clients ", "jvm_memory_used_bytes")
                    .containsPattern("soba_http_request_seconds_count\\{area=\"parse\",status=\"2xx\"} [1-9]");
            assertThat(server.log()).contains("INFO").doesNotContain(RunningServer.KEY, "WARN", "ERROR");
        }
    }

    @Test
    @Thorough
    void aNewDeploymentAddsToTheSchemaAndKeepsTheData() throws Exception {
        deployTwice(Map.of());
    }

    @Test
    @Thorough
    void soDoesOneOnPostgresql(@TempDir Path cluster) throws Exception {
        try (PostgresServer postgres = new PostgresServer(cluster)) {
            deployTwice(Map.of("DATABASE_URL", postgres.create("shop")));
            assertThat(out.resolve("data/data.db")).doesNotExist();
        }
    }

    private void deployTwice(Map<String, String> database) throws Exception {
        Map<String, String> environment = new HashMap<>(database);
        environment.put("SOBA_SECRET_STRIPE_KEY", "sk_1");
        try (BackendData data = BackendData.open(scratch.resolve("local"))) {
            data.records()
                    .apply(
                            Caller.ADMIN,
                            Write.create(
                                    "Item",
                                    JsonNodeFactory.instance
                                            .objectNode()
                                            .put("title", "seeded")
                                            .put("price", 5)
                                            .put("old", "kept")),
                            View.PLAIN);
            export(new ServerExporter(product, LocalData.of(data, true)), Sketch.project(WORKFLOW.formatted("")));
            assertThat(data.backups().list()).isEmpty();
        }
        Content seed = Content.of(Files.readAllBytes(out.resolve("app/seed.zip")));
        try (RunningServer server = new RunningServer(out, environment)) {
            CompletableFuture<HttpResponse<String>> call = server.begin("POST", "/functions/Slow", "{}");
            while (!server.get("/api/Item").body().contains("began")) {
                assertThat(call).isNotDone();
            }
            server.close();
            assertThat(call.join().body()).contains("sk_1");
            assertThat(server.log()).endsWith("Stopped.\n");
        }

        export(
                new ServerExporter(product, new LocalData(List.of(), Optional.of(seed), Optional.empty())),
                Sketch.project(WORKFLOW.formatted(
                        "{name: 'price', type: 'String'}, {name: 'stock', type: 'Number', defaultValue: 3}")));
        try (RunningServer server = new RunningServer(out, environment)) {
            JsonNode items = server.admin("GET", "/api/Item", "");
            assertThat(items.findValuesAsText("title")).containsExactlyInAnyOrder("seeded", "began");
            assertThat(items.toString()).contains("\"price\":5", "\"old\":\"kept\"", "\"stock\":3");
            assertThat(server.log()).contains("The field “price” of “Item” stays as it is");
        }
    }

    @Test
    @Thorough
    void aSettingThatCannotBeUsedIsNamed() throws Exception {
        Bundle bundle = export(
                new ServerExporter(product, LocalData.NONE),
                Sketch.main(
                        "{id: 'root', type: 'Group'}, {id: 'q', type: 'DbCollection2', parameters: {collectionName: 'Note'}}"));
        assertThat(bundle.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("not there yet: Note");

        for (String name : List.of("PORT", "SOBA_ORIGINS", "SOBA_SMTP_SECURITY")) {
            try (RunningServer server = new RunningServer(out, Map.of(name, "soon"))) {
                assertThat(server.process.waitFor()).isEqualTo(2);
                assertThat(server.log())
                        .startsWith("The server did not start. " + name)
                        .hasLineCount(1);
            }
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "ELECTRON", matches = ".+")
    void aDesktopAppStartsAndStopsItsOwnBackend() throws Exception {
        export(new DesktopWithBackend(product, LocalData.NONE), accounts());
        Path java = out.resolve("backend/runtime/bin/java");

        try (RunningElectron electron = new RunningElectron(chromium, out, scratch.resolve("user"))) {
            page = electron.page();
            signUpAndAddATask();
            ProcessHandle backend = ProcessHandle.current()
                    .descendants()
                    .filter(process -> process.info().command().equals(Optional.of(java.toString())))
                    .findFirst()
                    .orElseThrow();
            page.evaluate("setTimeout(close)");
            backend.onExit().join();
        }
        try (RunningElectron electron = new RunningElectron(chromium, out, scratch.resolve("user"))) {
            page = electron.page();
            expect(":text-is('Oil the engine')").isVisible();
        }
    }
}
