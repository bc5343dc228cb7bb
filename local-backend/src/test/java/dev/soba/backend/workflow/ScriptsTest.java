package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.net.httpserver.HttpServer;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.history.RunJson;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Scripts, and the nodes that reach the database and other servers. */
class ScriptsTest extends WithWorkflows {
    private static final String KEY = "sk/live+12345";

    @Override
    protected ServerOptions options() {
        return super.options().withSecrets(name -> Optional.of(KEY).filter(value -> name.equals("api-key")));
    }

    @Test
    void cannotReachJavaFilesOrProcesses() {
        scripted(
                "reach",
                "return ['Java', 'Packages', 'java', 'Polyglot', 'Graal', 'load', 'require', 'process', 'read', 'quit', 'sandbox'].filter(name => name in globalThis).concat(await import('file:///nowhere/module.js').then(() => 'import', () => []), await fetch('file:///nowhere').then(() => 'file', () => []))");
        assertThat(call("reach", "0")).isEmpty();
    }

    @Test
    void eachRunStartsAfresh() {
        scripted(
                "leak",
                "const seen = [Noodl.Variables.v, Noodl.Objects.o.v, Noodl.Arrays.a.length, globalThis.g, this.v, Component.v]; Noodl.Variables.v = Noodl.Objects.o.v = g = this.v = Component.v = 1; Noodl.Arrays.a.add({}); return seen");
        assertThat(List.of(call("leak", "0"), call("leak", "0")))
                .containsOnly(json("[null, null, 0, null, null, null]"));
    }

    @Test
    void namesTheLineOfAMistake() {
        scripted("throws", "\nreturn Inputs.x.y.z");
        scripted("broken", "\n\nreturn (");
        function("late", script("f", "setTimeout(() => { throw new Error('Late') })"), "req.receive > f.run");
        function("dropped", script("f", "Promise.reject(new Error('Dropped'))"), "req.receive > f.run");
        anyone.post("/functions/throws", "{x: {}}").isRefused(400, "(line 2)");
        anyone.post("/functions/broken", "{}").isRefused(400, "syntax error (line 3");
        anyone.post("/functions/late", "{}").isRefused(400, "Late");
        anyone.post("/functions/dropped", "{}").isRefused(400, "Dropped");
    }

    @Test
    void hasTheUsualTools() {
        scripted(
                "tools",
                "const url = new URL('../b?q=1', 'https://example.com/x/y/z'); url.searchParams.set('s', 'a b&c'); let ticks = 0; await new Promise(done => { const timer = setInterval(() => { if (++ticks === 3) { clearInterval(timer); done() } }, 1) });"
                        + "return [url, atob(btoa('é')), crypto.randomUUID().length, new TextDecoder().decode(new TextEncoder().encode('蕎')), ticks, new Date(0), (1234.5).toLocaleString('en-US')]");
        assertThat(call("tools", "0"))
                .isEqualTo(
                        json(
                                "['https://example.com/x/b?q=1&s=a+b%26c', 'é', 36, '蕎', 3, '1970-01-01T00:00:00.000Z', '1,234.5']"));
    }

    @Test
    void worksOnRecordsAndCallsOtherFunctions() {
        scripted("plus", "return Inputs.x + 1");
        scripted("records", """
    const {Records} = Noodl; const shelf = await Records.create('Shelves', {name: 'top'});
    const book = await Records.create('Books', {pages: 10, tags: ['a'], read: new Date(5), shelf});
    await Records.create('Books', {pages: 30});
    book.tags.push('b'); await Records.save(book); await Records.increment(book, {pages: 5});
    await Records.addRelation({record: shelf, key: 'books', targetRecord: book});
    const [found] = await Records.query('Books', {relatedTo: {id: shelf.id, key: 'books'}}, {include: ['shelf']});
    return [found === book, found.tags, found.read.getTime(), found.shelf.name, await Records.aggregate('Books', {all: {sum: 'pages'}}),
      await Records.fetch('none', {className: 'Books'}).catch(error => error.message), (await Noodl.CloudFunctions.run('plus', {x: 1})).y]""");
        assertThat(call("records", "0"))
                .isEqualTo(
                        json("[true, ['a', 'b'], 5, 'top', {all: 45}, 'The table “Books” has no record “none”.', 2]"));
    }

    @Test
    void recordNodesStoreFindAndMail() {
        function(
                "order",
                String.join(
                        ", ",
                        node("new", "NewDbModelProperties", "collectionName: 'Orders', newFields: 'size'"),
                        node("find", "noodl.local.query", "collection: 'Orders', where: '{size: {greaterThan: 1}}'"),
                        node("mail", "noodl.cloud.sendEmail", "to: 'ada@example.com', subject: 'New order'")),
                "req.pm-x > new.prop-size",
                "req.receive > new.store",
                "new.created > find.fetch",
                "find.count > res.pm-y",
                "find.success > mail.send",
                "mail.success > res.send");
        assertThat(Stream.of("1", "2", "3").map(size -> call("order", size).asInt()))
                .containsExactly(0, 1, 2);
        assertThat(admin.get("/api/_outbox").each("subject")).containsExactly("New order", "New order", "New order");
        anyone.post("/functions/order", "{x: 'big'}").isRefused(400, "holds a number");
    }

    @Test
    void callsOtherServersAndHidesTheSecret() throws Exception {
        HttpServer echo = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        echo.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(exchange.getRequestURI().getPath().equals("/down") ? 503 : 200, 0);
                exchange.getResponseBody()
                        .write(json("[]")
                                .<ArrayNode>deepCopy()
                                .add(exchange.getRequestMethod() + " " + exchange.getRequestURI())
                                .add(exchange.getRequestHeaders().getFirst("Authorization"))
                                .add(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                                .toString()
                                .getBytes(UTF_8));
            }
        });
        echo.start();
        try {
            String root = "http://127.0.0.1:" + echo.getAddress().getPort();
            function(
                    "api",
                    String.join(
                            ", ",
                            node("key", "noodl.cloud.secret", "name: 'api-key'"),
                            node(
                                    "http",
                                    "net.noodl.httpnode",
                                    "url: '%s/{page}', method: 'POST', authType: 'bearer', queryNames: 'key', fieldNames: 'a', 'body-a': 1"
                                            .formatted(root)),
                            script("log", "console.log('key', Inputs.key)")),
                    "key.value > http.token",
                    "key.value > http.query-key",
                    "key.value > log.in-key",
                    "req.pm-x > http.path-page",
                    "req.receive > http.send",
                    "http.response > res.pm-y",
                    "http.success > res.send");
            assertThat(call("api", "'a b'"))
                    .isEqualTo(json("['POST /a%20b?key=sk%2Flive%2B12345', 'Bearer " + KEY + "', '{\"a\":1}']"));
            assertThat(RunJson.write(awaitRuns("api", 1)).toString())
                    .doesNotContain("12345")
                    .contains("Bearer ••••••", "key ••••••");
            anyone.post("/functions/api", "{x: 'down'}").isRefused(400, "The server answered 503.");

            scripted(
                    "fetches",
                    "const reply = await fetch(Inputs.x, {method: 'PUT', body: 'hi', headers: {Authorization: 'me'}}); return [reply.ok, await reply.json()]");
            assertThat(call("fetches", "'" + root + "'")).isEqualTo(json("[true, ['PUT /', 'me', 'hi']]"));
        } finally {
            echo.stop(0);
        }
        function("unset", node("key", "noodl.cloud.secret", "name: 'other'"), "req.receive > res.send");
        anyone.post("/functions/unset", "{}").isRefused(400, "The secret “other” has no value");
    }

    @Test
    void aUserWhomAScriptLogsInReadsLikeAnObject() {
        scripted("joins", """
await Noodl.Users.signUp({username: 'ada', password: 'correct horse'});
const user = await Noodl.Users.logIn('ada', 'correct horse');
return [user.getId() === user.id, user.get('username'), typeof user.sessionToken]""".replace('\n', ' '));

        assertThat(call("joins", "0")).isEqualTo(json("[true, 'ada', 'string']"));
    }
}
