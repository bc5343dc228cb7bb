package dev.soba.app.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.backend.workflow.services.Answer;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.json.Json;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Holds a backend to {@code contract.js}, in an exported app and in a workflow. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BackendContract extends InBrowser {
    static final ObjectMapper JSON = new ObjectMapper();
    /** For the services on PostgreSQL. */
    static final String TABLES = """
            create table "Author" (id serial primary key, name text);
            create table "Item" (id serial primary key, title text, note text, amount float8, done boolean,
                due timestamptz, author integer references "Author", created_at timestamptz not null default now());
            """;

    static final String API =
            "{id: 'api', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Records; Noodl.Users'}}";

    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private final ObjectNode traits = JSON.createObjectNode().put("rows", 90);
    private Optional<OutsideBackend> backend = Optional.empty();
    private Optional<String> adminSecret = Optional.empty();
    Servers servers;

    /** Starts the service, makes the tables, and ends with {@link #use}. */
    abstract void startService(Path scratch) throws Exception;

    @BeforeAll
    void start(@TempDir Path scratch, @TempDir Path data) throws Exception {
        servers = closing(new Servers(
                data,
                name -> adminSecret.filter(
                        any -> name.equals(backend.orElseThrow().secretName()))));
        startService(scratch);
    }

    @AfterAll
    void stop() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }

    <T extends AutoCloseable> T closing(T server) {
        running.push(server);
        return server;
    }

    ObjectNode traits() {
        return traits;
    }

    void has(String... names) {
        Stream.of(names).forEach(name -> traits.put(name, true));
    }

    void use(OutsideBackend service) {
        backend = Optional.of(service);
    }

    /** With the schema that discovery finds. */
    void discover(OutsideBackend service, Optional<String> secret) throws IOException {
        adminSecret = secret;
        Discovery discovery = new Discovery(service, secret);
        use(discovery.detected().withSchema(discovery.schema()));
    }

    OutsideBackend backend() {
        return backend.orElseThrow();
    }

    Project connected(Project project) {
        return servers.pointed(backend.map(service -> OutsideBackends.of(project)
                        .with(service)
                        .withActive(service.id())
                        .storedIn(project))
                .orElse(project));
    }

    @Override
    protected void open(Project project) throws IOException {
        Bundle bundle = new WebExporter(Chromium.BUNDLER).bundle(connected(project), new ProjectAssets(folder));
        assertThat(bundle.problems()).noneMatch(Problem::isError);
        page = chromium.open(servers.serve(bundle));
    }

    /** Gives what the body of a function returns, in an app that has the script API. */
    Object inApp(String body) throws IOException {
        if (page == null || page.isClosed()) {
            open(Sketch.main("{id: 'root', type: 'Group'}, " + API));
        }
        new Probe(page).until("window.Noodl");
        return page.evaluate("async () => {" + body + "}");
    }

    /** Gives what the body of a function returns in a workflow. */
    JsonNode inWorkflow(String body) throws Exception {
        return runWorkflow(
                "{id: 'f', type: 'JavaScriptFunction', parameters: {functionScript: %s}}"
                        .formatted(Json.of("Outputs.y = await (async () => {" + body + "})(); Outputs.Done()")),
                "'req.receive > f.run', 'f.out-y > res.pm-y', 'f.out-Done > res.send'");
    }

    private JsonNode runWorkflow(String nodes, String wires) throws Exception {
        Project project = connected(Sketch.project("""
                {components: {'/#__cloud__/Run': {wires: [%s], nodes: [%s,
                  {id: 'req', type: 'noodl.cloud.request', parameters: {allowNoAuth: true}},
                  {id: 'res', type: 'noodl.cloud.response', parameters: {params: 'y'}}]}}}""".formatted(wires, nodes)));
        assertThat(servers.backend().workflows().deploy(new ProjectPorts(Sketch.CATALOGUE, project)))
                .isEmpty();
        Answer answer = servers.backend()
                .workflows()
                .runNow("/#__cloud__/Run", "req", JSON.createObjectNode())
                .answer()
                .get();
        assertThat(answer.error()).isEmpty();
        return answer.result().path("y");
    }

    private String contract() throws IOException {
        try (InputStream script = BackendContract.class.getResourceAsStream("contract.js")) {
            return "const contract = %s; return contract(Noodl.Records, %s)"
                    .formatted(new String(script.readAllBytes(), UTF_8), traits);
        }
    }

    @Test
    void anAppGetsWhatTheContractSays() throws IOException {
        assertThat((List<?>) inApp(contract())).isEmpty();
    }

    @Test
    void aWorkflowGetsWhatTheContractSays() throws Exception {
        assertThat(inWorkflow(contract()).toPrettyString()).isEqualTo("[ ]");
    }

    @Test
    void theRecordNodesWorkInAWorkflow() throws Exception {
        assertThat(runWorkflow("""
                {id: 'new', type: 'NewDbModelProperties', parameters: {collectionName: 'Item', newFields: 'title', 'prop-title': 'by nodes'}},
                {id: 'set', type: 'SetDbModelProperties', parameters: {collectionName: 'Item', newFields: 'note', 'prop-note': 'Changed'}},
                {id: 'find', type: 'DbCollection2', parameters: {collectionName: 'Item', search: 'NODES changed'}},
                {id: 'read', type: 'DbModel2', parameters: {collectionName: 'Item', newFields: 'note'}},
                {id: 'delete', type: 'DeleteDbModelProperties', parameters: {collectionName: 'Item'}}""", """
                'req.receive > new.store', 'new.id > set.modelId', 'new.created > set.store', 'set.stored > find.storageFetch',
                'find.firstItemId > read.modelId', 'find.fetched > read.fetch', 'read.prop-note > res.pm-y',
                'read.id > delete.modelId', 'read.fetched > delete.store', 'delete.deleted > res.send'""").asText()).isEqualTo("Changed");
    }

    @Test
    void changesByOthersArriveWhereTheServiceSendsThem() throws Exception {
        Probe probe = openProbed(
                API + """
                , {id: 'root', type: 'Group'},
                {id: 'live', type: 'DbCollection2', parameters: {collectionName: 'Item', live: true, search: 'lively'}},
                {id: 'changes', type: 'noodl.byob.SubscribeToChanges', parameters: {collectionName: 'Item'}}""",
                "live.count > probe.in-count",
                "live.loading > probe.in-loading",
                "changes.liveState > probe.in-state",
                "changes.record > probe.in-record",
                "changes.oldRecord > probe.in-old",
                "changes.onInsert > probe.in-created",
                "changes.onUpdate > probe.in-updated",
                "changes.onDelete > probe.in-deleted");
        probe.await("state", traits.has("live") ? "'live'" : "'unavailable'");
        probe.await("loading", "false");
        assertThat(probe.history("loading")).contains(true);
        if (!traits.has("live")) {
            return;
        }

        String id = inWorkflow("return (await Noodl.Records.create('Item', {title: 'lively', amount: 1})).id")
                .asText();
        probe.awaitSignal("created");
        probe.await("count", "1");
        probe.await("record", "Noodl.Objects['%s']".formatted(id));
        inWorkflow("await Noodl.Records.save('%s', {amount: 2}, {className: 'Item'})".formatted(id));
        probe.awaitSignal("updated");
        probe.until("heard.record.at(-1).amount === 2 && heard.old.at(-1).amount === 1");
        inWorkflow("await Noodl.Records.delete('%s', {className: 'Item'})".formatted(id));
        probe.awaitSignal("deleted");
        probe.await("count", "0");
    }

    /** Signs up, reloads, changes a field of the account, and logs out and in again. */
    void checkAccounts(String field) throws IOException {
        String account = "{username: 'ann@example.com', email: 'ann@example.com', password: 'a-long-password'}";
        assertThat(inApp("await Noodl.Users.signUp(%s); return Noodl.Users.Current.email".formatted(account)))
                .isEqualTo("ann@example.com");
        page.reload();
        assertThat(inApp("""
                const {Users} = Noodl;
                await Users.Current.fetch();
                Users.Current.Properties.%1$s = 'Annie';
                await Users.Current.save();
                await Users.Current.logOut();
                const refusal = await Users.logIn({username: 'ann@example.com', password: 'wrong'}).catch(error => error.message);
                const nobody = Users.Current;
                await Users.logIn(%2$s);
                return [refusal.length > 8, nobody === undefined, Users.Current.Properties.%1$s].join()""".formatted(field, account))).isEqualTo("true,true,Annie");
    }

    /** Uploads a file, writes it to the field {@code photo}, and reads it back through a new query. */
    void checkFiles() throws IOException {
        inApp("""
                const photo = await Noodl.Files.upload(new File([new Uint8Array([0, 200, 13, 10])], 'my "ö".png', {type: 'image/png'}));
                await Noodl.Records.create('Item', {title: 'with photo', photo})""");
        page.reload();
        assertThat(inApp("""
                const [{photo}] = await Noodl.Records.query('Item', {title: {equalTo: 'with photo'}});
                return new Uint8Array(await (await fetch(String(photo))).arrayBuffer()).join()""")).isEqualTo("0,200,13,10");
    }

    static ObjectNode json(String text) {
        return (ObjectNode) StandIn.parse(text);
    }

    /** The tables as they would be declared by hand. */
    static OutsideSchema declaredTables() {
        return OutsideSchema.read(json("""
                {collections: [{name: 'Author', fields: [{name: 'name', type: 'string'}]},
                  {name: 'Item', fields: [{name: 'title', type: 'string'}, {name: 'note', type: 'text'}, {name: 'amount', type: 'number'},
                    {name: 'done', type: 'boolean'}, {name: 'due', type: 'datetime'}, {name: 'author', type: 'relation-one', relationTarget: 'Author'}]}]}"""));
    }
}
