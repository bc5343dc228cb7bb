package dev.soba.app.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DataNodesTest extends WithBackend {
    private static final String API =
            "{id: 'api', type: 'JavaScriptFunction', parameters: {functionScript: 'Noodl.Records'}}";
    private static final String ROOT = "{id: 'root', type: 'Group'}, " + API + ",";

    @Test
    void scriptsReachRecordsUsersAndFiles() throws IOException {
        open(Sketch.main("{id: 'root', type: 'Group'}, " + API));
        try (InputStream script = getClass().getResourceAsStream("script-api.js")) {
            assertThat((List<?>) page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8)))
                    .isEmpty();
        }
    }

    @Test
    void recordsAreCreatedChangedLinkedAndDeletedWithNoSchema() throws IOException {
        Probe probe = openProbed(
                ROOT + """
                {id: 'new', type: 'NewDbModelProperties', parameters: {collectionName: 'Book', newFields: 'title', 'prop-title': 'Emma'}},
                {id: 'set', type: 'SetDbModelProperties', parameters: {collectionName: 'Book', newFields: 'title', 'prop-title': 'Ulysses'}},
                {id: 'read', type: 'DbModel2', parameters: {collectionName: 'Book', newFields: 'title'}},
                {id: 'link', type: 'AddDbModelRelation', parameters: {collectionName: 'Book', relationProperty: 'cites'}},
                {id: 'unlink', type: 'RemoveDbModelRelation', parameters: {collectionName: 'Book', relationProperty: 'cites'}},
                {id: 'delete', type: 'DeleteDbModelProperties', parameters: {collectionName: 'Book'}},
                {id: 'all', type: 'DbCollection2', parameters: {collectionName: 'Book'}},
                {id: 'cited', type: 'DbCollection2', parameters: {collectionName: 'Book', live: true, visualFilter: {combinator: 'and',
                  rules: [{operator: 'related to', relatedTo: 'Book', relationProperty: 'cites', input: 'Id'}]}}}""",
                "probe.out-create > new.store",
                "probe.out-set > set.store",
                "probe.out-link > link.store",
                "probe.out-unlink > unlink.store",
                "probe.out-remove > delete.store",
                "probe.out-fetch > read.fetch",
                "new.id > set.modelId",
                "new.id > read.modelId",
                "new.id > link.modelId",
                "new.id > link.targetId",
                "new.id > unlink.modelId",
                "new.id > unlink.targetId",
                "new.id > delete.modelId",
                "new.id > cited.qp-Id",
                "read.prop-title > probe.in-title",
                "read.fetched > probe.in-fetched",
                "all.count > probe.in-count",
                "cited.count > probe.in-cited",
                "set.error > probe.in-error",
                "set.stored > probe.in-stored",
                "read.failure > probe.in-gone",
                "link.relationAdded > probe.in-linked");
        probe.await("count", "0");
        probe.signal("set");
        probe.await("error", "'No record Id has arrived.'");

        probe.signal("create");
        probe.await("title", "'Emma'");
        probe.await("count", "1");
        probe.signal("set");
        probe.awaitSignal("stored");
        probe.signal("fetch");
        probe.awaitSignal("fetched");
        probe.await("title", "'Ulysses'");
        probe.signal("link");
        probe.awaitSignal("linked");
        probe.await("cited", "1");
        probe.signal("unlink");
        probe.await("cited", "0");
        probe.signal("remove");
        probe.await("count", "0");
        probe.signal("fetch");
        probe.awaitSignal("gone");
    }

    @Test
    void aLiveQueryKeepsItsOrderLimitFilterAndCount() throws Exception {
        Probe probe = openProbed(
                ROOT + """
                {id: 'top', type: 'DbCollection2', parameters: {collectionName: 'Score', live: true, storageFilterType: 'json',
                  storageJSONFilter: 'where({points: {greaterThan: $least}}); sort(["-points"])', 'storageFilterValue-least': 10,
                  storageEnableLimit: true, storageLimit: 2, storageEnableCount: true}}""",
                "top.items > probe.in-items",
                "top.storageTotalCount > probe.in-total",
                "top.liveState > probe.in-state",
                "probe.out-least > top.storageFilterValue-least",
                "probe.out-live > top.live");
        probe.await("state", "'live'");
        for (int points : new int[] {20, 5, 40, 30}) {
            asAdmin("POST", "/classes/Score", "{\"points\": %d}".formatted(points));
        }
        awaitPoints("40,30");
        probe.await("total", "3");

        asAdmin("PUT", "/classes/Score/" + page.evaluate("heard.items.at(-1)[0].id"), "{\"points\": 1}");
        awaitPoints("30,20");
        probe.await("total", "2");
        probe.send("least", "25");
        awaitPoints("30");
        asAdmin("DELETE", "/classes/Score/" + page.evaluate("heard.items.at(-1)[0].id"), "");
        awaitPoints("");
        probe.send("live", "false");
        probe.await("state", "'off'");
    }

    @Test
    void usersAreChangedAndAnEndedSessionIsNoticed() throws Exception {
        Probe probe = openProbed(
                ROOT + """
                {id: 'user', type: 'net.noodl.user.User', parameters: {newFields: 'town'}},
                {id: 'join', type: 'net.noodl.user.SignUp', parameters: {username: 'ned', password: 'diddly-doo', email: 'ned@example.com'}},
                {id: 'set', type: 'net.noodl.user.SetUserProperties', parameters: {newFields: 'town', 'prop-town': 'Springfield'}},
                {id: 'mail', type: 'net.noodl.user.SendEmailVerification', parameters: {email: 'ned@example.com'}},
                {id: 'verify', type: 'net.noodl.user.VerifyEmail', parameters: {username: 'ned'}},
                {id: 'reset', type: 'net.noodl.user.ResetPassword', parameters: {username: 'ned', newPassword: 'another one'}},
                {id: 'forgot', type: 'net.noodl.user.RequestPasswordReset', parameters: {email: 'ned@example.com'}},
                {id: 'again', type: 'net.noodl.user.LogIn', parameters: {username: 'ned', password: 'another one'}},
                {id: 'secret', type: 'NewDbModelProperties', parameters: {collectionName: 'Secret', accessControl: [{id: 'r', label: 'Owner'}]}}""",
                "probe.out-secret > secret.store",
                "secret.error > probe.in-refusal",
                "probe.out-join > join.signup",
                "join.success > set.store",
                "set.success > mail.send",
                "mail.success > probe.in-mailed",
                "probe.out-token > verify.token",
                "probe.out-verify > verify.verify",
                "verify.success > forgot.send",
                "forgot.success > probe.in-asked",
                "probe.out-token > reset.token",
                "reset.success > again.login",
                "again.success > probe.in-back",
                "probe.out-reset > reset.reset",
                "reset.failure > probe.in-refused",
                "user.prop-town > probe.in-town",
                "user.id > probe.in-id",
                "probe.out-fetch > user.fetch",
                "user.sessionLost > probe.in-lost");
        probe.signal("secret");
        page.waitForFunction("heard.refusal?.at(-1)?.includes('Log in first')");
        probe.signal("join");
        probe.awaitSignal("mailed");
        probe.send("token", tokenMailedFor("verify_email"));
        probe.signal("verify");
        probe.awaitSignal("asked");
        probe.signal("reset");
        probe.awaitSignal("refused");
        probe.send("token", tokenMailedFor("request_password_reset"));
        probe.signal("reset");
        probe.awaitSignal("back");
        page.reload();
        probe.await("town", "'Springfield'");

        asAdmin("DELETE", "/users/" + probe.history("id").get(0), "");
        probe.signal("fetch");
        probe.awaitSignal("lost");
        probe.await("town", "''");
    }

    @Test
    void configFilesAndTheDeprecatedNodesWork() throws Exception {
        asAdmin("PUT", "/config", "{\"params\": {\"Motto\": \"Onward\"}}");
        Probe probe = openProbed(
                ROOT + """
                {id: 'config', type: 'DbConfig', parameters: {configKey: 'Motto', useDevValue: true, devValue: 'Draft'}},
                {id: 'upload', type: 'Upload File'}, {id: 'file', type: 'Cloud File'},
                {id: 'model', type: 'DbModel', parameters: {$ndlCollectionName: 'Old', properties: 'size'}},
                {id: 'big', type: 'DbCollection', parameters: {collectionName: 'Old', storageFilter: 'size',
                  'storageFilterType-size': 'number', 'storageFilterOp-size': 'gt', 'storageFilterValue-size': '5'}}""",
                "config.value > probe.in-motto",
                "probe.out-file > upload.file",
                "probe.out-upload > upload.upload",
                "upload.cloudFile > file.file",
                "file.name > probe.in-name",
                "upload.progressLoadedPercent > probe.in-percent",
                "probe.out-size > model.size",
                "probe.out-insert > model.insert",
                "probe.out-save > model.save",
                "probe.out-remove > model.delete",
                "model.created > probe.in-created",
                "big.count > probe.in-big");
        probe.await("motto", "'Onward'");
        probe.send("file", "new File(['Hello'], 'hello.txt')");
        probe.signal("upload");
        probe.await("name", "'hello.txt'");
        probe.await("percent", "100");

        probe.send("size", "3");
        probe.signal("insert");
        probe.awaitSignal("created");
        probe.send("size", "7");
        probe.signal("save");
        probe.await("big", "1");
        probe.signal("remove");
        probe.await("big", "0");
    }

    @Test
    void cloudFunctionsPostTheirParameters() throws IOException {
        Probe probe = openProbed(
                ROOT + """
                {id: 'old', type: 'Cloud Function', parameters: {functionName: 'Maths/Add', params: 'a', 'pm-a': 2}},
                {id: 'new', type: 'CloudFunction2', parameters: {function: 'Maths/Add'}}""",
                "probe.out-call > old.call",
                "old.success > new.call",
                "old.result > probe.in-result",
                "new.success > probe.in-done");
        List<String> bodies = new ArrayList<>();
        page.route(
                "**/parse/functions/Maths%2FAdd",
                call -> {
                    bodies.add(call.request().postData());
                    call.fulfill(new Route.FulfillOptions().setBody("{\"result\": 3}"));
                });
        probe.signal("call");
        probe.awaitSignal("done");
        probe.await("result", "3");
        assertThat(bodies).containsExactly("{\"a\":2}", "{}");
    }

    /** As a JavaScript literal. */
    private String tokenMailedFor(String route) {
        Pattern link = Pattern.compile(route + "\\?token=([^&]+)");
        Supplier<Optional<String>> token = () -> servers.backend().data().outbox().latest().stream()
                .flatMap(entry -> link.matcher(entry.mail().text()).results())
                .map(found -> found.group(1))
                .findFirst();
        page.waitForCondition(() -> token.get().isPresent());
        return "'" + token.get().orElseThrow() + "'";
    }

    private void awaitPoints(String points) {
        page.waitForFunction("wanted => heard.items?.at(-1)?.map(row => row.points).join() === wanted", points);
    }

    private void asAdmin(String method, String path, String json) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(servers.backend().address().resolve("/parse" + path))
                .header("X-Parse-Master-Key", servers.backend().adminKey())
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
    }
}
