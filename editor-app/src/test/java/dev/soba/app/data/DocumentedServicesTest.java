package dev.soba.app.data;

import static dev.soba.app.data.StandIn.parse;
import static dev.soba.app.data.StandIn.reply;
import static dev.soba.app.data.StandIn.token;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import org.junit.jupiter.api.Test;

/** The parts of services that cannot run here, against stand-ins that give their documented replies. */
class DocumentedServicesTest extends WithStandIn {
    private static final String EXPIRED = token("{exp: 1}");
    private static final String VALID = token("{exp: 9999999999}");

    @Test
    void supabaseRenewsATokenOnceForAllWhoWaitAndLosesASessionThatItRefuses() throws IOException {
        Iterator<StandIn.Reply> grants = Stream.of(EXPIRED, VALID)
                .map(token -> reply(
                        200,
                        "{access_token: '%s', refresh_token: 'r', user: {id: 'u', email: 'a@b.c', user_metadata: {username: 'Ann'}}}"
                                .formatted(token)))
                .iterator();
        open(
                "type: 'supabase', auth: {method: 'public-key', key: 'sb_publishable_x'}, options: {bucket: 'photos'}",
                request -> switch (request.line()) {
                    case "POST /auth/v1/token" ->
                        grants.hasNext() ? grants.next() : reply(400, "{msg: 'Invalid Refresh Token'}");
                    case "POST /rest/v1/closed" -> reply(401, "{message: 'JWT expired'}");
                    default -> reply(200, "[]");
                });

        run("await Records.query('a')");
        assertThat(List.of(service.last().header("apikey"), service.last().header("Authorization")))
                .containsExactly("sb_publishable_x", "null");
        assertThat(
                        run(
                                "await Users.logIn({username: 'a@b.c', password: 'p'}); await Promise.all([Records.query('a'), Records.query('b')]); return Users.Current.username"))
                .isEqualTo("Ann");
        assertThat(service.requests)
                .filteredOn(request -> request.line().endsWith("token"))
                .extracting(request -> request.query().get("grant_type"))
                .containsExactly("password", "refresh_token");
        assertThat(service.last().header("Authorization")).isEqualTo("Bearer " + VALID);

        String file = run("return String(await Files.upload(new File(['x'], 'a b.png')))");
        assertThat(service.last().line()).matches("POST /storage/v1/object/photos/\\w{16}_a_b.png");
        assertThat(file)
                .isEqualTo(service.url() + service.last().address().getPath().replace("object", "object/public"));
        run("await CloudFunctions.run('hello'); await CloudFunctions.run('rpc/sum')");
        assertThat(service.lines()).endsWith("POST /functions/v1/hello", "POST /rest/v1/rpc/sum");

        assertThat(run("await Records.create('closed', {})")).isEqualTo("JWT expired");
        assertThat(service.lines()).containsOnlyOnce("POST /rest/v1/closed");
        assertThat(run("return typeof Users.Current")).isEqualTo("undefined");
    }

    @Test
    void supabaseChannelsComeBackAfterTheyAreClosed() throws Exception {
        CompletableFuture<Integer> port = new CompletableFuture<>();
        WebSocketServer realtime = new WebSocketServer(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)) {
            private int joins;

            @Override
            public void onMessage(WebSocket socket, String text) {
                JsonNode join = parse(text);
                BiConsumer<String, String> send = (event, payload) -> socket.send(
                        parse("{topic: %s, event: '%s', payload: %s}".formatted(join.path("topic"), event, payload))
                                .toString());
                if (join.at("/payload/config/postgres_changes/0/table").asText().equals("a")) {
                    send.accept("system", "{extension: 'postgres_changes', status: 'ok'}");
                    send.accept(
                            "postgres_changes",
                            "{data: {type: 'UPDATE', record: {id: 1, n: %d}, old_record: {id: 1}}}".formatted(++joins));
                    if (joins == 1) {
                        send.accept("phx_close", "{}");
                    }
                }
            }

            @Override
            public void onStart() {
                port.complete(getPort());
            }

            @Override
            public void onOpen(WebSocket socket, ClientHandshake handshake) {}

            @Override
            public void onClose(WebSocket socket, int code, String reason, boolean remote) {}

            @Override
            public void onError(WebSocket socket, Exception failure) {
                port.completeExceptionally(failure);
            }
        };
        realtime.start();
        try {
            Project project = Probe.project(
                    API + ", {id: 's', type: 'noodl.byob.SubscribeToChanges', parameters: {collectionName: 'a'}}",
                    "s.liveState > probe.in-state",
                    "s.record > probe.in-record",
                    "s.oldRecord > probe.in-old");
            OutsideBackend backend = OutsideBackend.of("it", ServiceKind.SUPABASE, "http://127.0.0.1:" + port.get())
                    .withSchema(new OutsideSchema(List.of(new OutsideTable("a", "id", List.of()))));
            open(OutsideBackends.of(project).with(backend).withActive("it").storedIn(project));

            Probe probe = new Probe(page);
            probe.until("window.heard?.old?.at(-1)?.n === 1 && heard.record.at(-1).n === 2");
            assertThat(probe.history("state")).containsSubsequence("live", "offline", "live");
        } finally {
            realtime.stop();
        }
    }

    @Test
    void aNewerPocketBaseGetsOneRequestForABatch() throws IOException {
        open(
                "type: 'pocketbase'",
                request -> reply(
                        200,
                        "[{status: 200, body: {id: 'x', collectionName: 'a', n: 1}}, {status: 200, body: {id: 'y', n: 2}}]"));

        assertThat(run("return JSON.stringify(await Records.createMany('a', [{n: 1}, {n: 2}]))"))
                .isEqualTo("[{\"n\":1,\"id\":\"x\"},{\"n\":2,\"id\":\"y\"}]");
        assertThat(service.lines()).containsExactly("POST /api/batch");
        assertThat(service.last().json().at("/requests/1"))
                .isEqualTo(parse("{method: 'POST', url: '/api/collections/a/records', body: {n: 2}}"));
    }

    @Test
    void firebaseHasAccountsFilesAndFunctions() throws IOException {
        open(
                "type: 'firebase', auth: {method: 'public-key', key: 'k'}, options: {emulatorUrl: 'URL', functionsUrl: 'URL', storageBucket: 'b'}",
                request -> reply(
                        200,
                        switch (request.address().getPath()) {
                            case "/identitytoolkit.googleapis.com/v1/accounts:signInWithPassword" ->
                                "{idToken: '%s', refreshToken: 'r'}".formatted(EXPIRED);
                            case "/identitytoolkit.googleapis.com/v1/accounts:lookup" ->
                                "{users: [{localId: 'u', email: 'a@b.c'}]}";
                            case "/securetoken.googleapis.com/v1/token" ->
                                "{id_token: '%s', refresh_token: 'r'}".formatted(VALID);
                            case "/firebasestorage.googleapis.com/v0/b/b/o" -> "{downloadTokens: 't'}";
                            default -> "{result: %s}".formatted(request.json().at("/data/n"));
                        }));

        assertThat(run("await Users.logIn({username: 'a@b.c', password: 'p'}); return Users.Current.id"))
                .isEqualTo("u");
        assertThat(service.last().query()).containsEntry("key", "k");
        assertThat(run("return CloudFunctions.run('echo', {n: 7})")).isEqualTo("7");
        assertThat(service.last().header("Authorization")).isEqualTo("Bearer " + VALID);
        assertThat(run("return String(await Files.upload(new File(['x'], 'a.png')))"))
                .endsWith("_a.png?alt=media&token=t");
        assertThat(service.last().header("Authorization")).isEqualTo("Firebase " + VALID);
    }

    @Test
    void hasuraGetsItsFilterAsAVariable() throws IOException {
        open("""
                type: 'custom-graphql', schema: {collections: [{name: 'a', fields: [{name: 'id', type: 'integer'}, {name: 't', type: 'string'}],
                  operations: {style: 'hasura', filter: 'full', list: 'query($where:W,$order:O,$limit:Int,$offset:Int){result:a{...F}}'}}]}""", request -> reply(200, "{data: {result: [{id: 1, t: 'x'}], counted: {aggregate: {total: 1}}}}"));

        assertThat(
                        run(
                                "return (await Records.query('a', {t: {startsWith: 'x\"', notEqualTo: 'y'}}, {sort: ['-t'], count: true})).count"))
                .isEqualTo("1");
        assertThat(service.last().json().path("variables")).isEqualTo(parse("""
                {where: {_and: [{t: {_ilike: 'x"%'}}, {_or: [{t: {_neq: 'y'}}, {t: {_is_null: true}}]}]},
                 order: [{t: 'desc_nulls_last'}, {id: 'asc_nulls_first'}], limit: 500, offset: 0}"""));
    }

    @Test
    void oauthProvesItsVerifierAndComesBackToTheSamePage() throws Exception {
        service = new StandIn(request -> switch (request.line()) {
            case "GET /authorize" ->
                new StandIn.Reply(
                        302,
                        "",
                        Map.of(
                                "Location",
                                request.query().get("redirect_uri") + "?code=c&state="
                                        + request.query().get("state")));
            case "POST /token" ->
                reply(200, "{access_token: 'secret', id_token: '%s'}".formatted(token("{sub: 'u', email: 'å@b.c'}")));
            default -> reply(200, "[]");
        });
        open(
                connected(
                        Probe.project(
                                API
                                        + ", {id: 'login', type: 'net.noodl.user.LogIn'}, {id: 'user', type: 'net.noodl.user.User'}",
                                "probe.out-go > login.login",
                                "login.success > probe.in-done",
                                "user.email > probe.in-email"),
                        "type: 'custom-rest', auth: {method: 'oauth', oauth: {clientId: 'app', authorizationUrl: 'URL/authorize', tokenUrl: 'URL/token'}}"));
        Probe probe = new Probe(page);
        probe.until("window.probe");
        String address = page.url() + "#/cart";
        page.evaluate("location.hash = '/cart'");

        page.waitForResponse("**/token", () -> probe.signal("go"));

        probe.awaitSignal("done");
        probe.await("email", "'å@b.c'");
        assertThat(page.url()).isEqualTo(address);
        Map<String, String> exchange = StandIn.formOf(service.last().body());
        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(exchange.get("code_verifier").getBytes(UTF_8));
        assertThat(service.requests.get(0).query())
                .containsEntry(
                        "code_challenge",
                        Base64.getUrlEncoder().withoutPadding().encodeToString(digest));
        assertThat(exchange).containsEntry("code", "c").containsEntry("client_id", "app");
        run("await Records.count('a')");
        assertThat(service.last().header("Authorization")).isEqualTo("Bearer secret");
    }
}
