package dev.soba.backend.workflow;

import static dev.soba.backend.TestJson.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import dev.soba.backend.history.TriggerKind;
import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

class TriggersTest extends WithWorkflows {
    @Override
    protected ServerOptions options() {
        return super.options().withSecrets(name -> Optional.of("shared words"));
    }

    @Test
    void aFunctionNeedsALoginUnlessItSaysOtherwise() {
        workflow(
                "Shop/Who am I",
                node("req", "noodl.cloud.request", "") + ", " + node("res", "noodl.cloud.response", "params: 'name'")
                        + ", " + node("user", "net.noodl.user.User", ""),
                "req.receive > res.send",
                "user.username > res.pm-name");
        anyone.post("/functions/Shop/Who%20am%20I", "{}").isRefused(401, "Unauthenticated");
        TestClient ada = user("ada");
        assertThat(ada.post("/parse/functions/Shop%2FWho%20am%20I", "{}").ok())
                .isEqualTo(json("{result: {name: 'ada'}}"));
        ada.post("/functions/Other", "{}").isRefused(404, "no function “Other”");
    }

    @Test
    void aRunInFlightKeepsItsVersion() throws InterruptedException {
        String gate =
                "while (Inputs.x && !(await Noodl.Records.count('Gates'))) await new Promise(go => setTimeout(go, 5)); return ";
        scripted("version", gate + "'old'");
        CompletableFuture<JsonNode> first = CompletableFuture.supplyAsync(() -> call("version", "true"));
        await(() -> runsOf("version").stream().findAny());
        scripted("version", gate + "'new'");
        assertThat(call("version", "false").asText()).isEqualTo("new");
        admin.post("/api/Gates", "{}").ok();
        assertThat(first.join().asText()).isEqualTo("old");
    }

    @Test
    void aWebhookGetsTheRawBodyOnlyWithTheRightSignature() throws Exception {
        String body = "{ \"sum\":  5 }";
        workflow(
                "paid",
                node("hook", "noodl.trigger.webhook", "path: '/pay/', secret: 'hook-key', method: 'POST'") + ", "
                        + node("res", "noodl.cloud.response", "statusCode: 201"),
                "hook.rawBody > res.body",
                "hook.triggered > res.send");
        for (TestClient stranger : List.of(
                anyone,
                anyone.with("X-Signature", sign(body + " ")),
                anyone.with("X-Signature", "t=5,v1=" + sign("5." + body)))) {
            stranger.send("POST", "/webhooks/pay", body.getBytes(UTF_8)).isRefused(401, "signature");
        }
        anyone.get("/webhooks/pay").isRefused(405, "POST only");
        assertThat(runsOf("paid")).isEmpty();

        long now = clock.instant().getEpochSecond();
        for (String signature : List.of(
                "sha256=" + sign(body),
                Base64.getEncoder().encodeToString(HexFormat.of().parseHex(sign(body))),
                "t=" + now + ",v1=" + sign(now + "." + body))) {
            TestClient.Answer answer =
                    anyone.with("X-Signature", signature).send("POST", "/webhooks/pay", body.getBytes(UTF_8));
            assertThat(answer.response().body()).isEqualTo(body);
            assertThat(answer.status()).isEqualTo(201);
        }
    }

    private static String sign(String text) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("shared words".getBytes(UTF_8), "HmacSHA256"));
        return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    }

    @Test
    void aWebhookAnswersAsSoonAsItIsEnabled() throws InterruptedException {
        workflow("ping me", node("hook", "noodl.trigger.webhook", "enabled: false"));
        String path = TriggerRoutes.webhookPath(SHEET + "ping me", "");
        anyone.get(path).isRefused(403, "disabled");
        workflow("ping me", node("hook", "noodl.trigger.webhook", ""));
        assertThat(anyone.get(path, "a", "1").status()).isEqualTo(202);
        assertThat(awaitRuns("ping me", 1).steps().get(0).outputs().get("query"))
                .isEqualTo(json("{a: '1'}"));
    }

    @Test
    void aChangeStartsItsWorkflowWithTheRecord() throws InterruptedException {
        workflow("saved", node("on", "noodl.trigger.dbChange", "collection: 'Notes', events: 'save'"));
        String id = admin.post("/api/Notes", "{text: 'a'}").id();
        admin.put("/api/Notes/" + id, "{text: 'b'}").ok();
        JsonNode outputs = awaitRuns("saved", 1).steps().get(0).outputs();
        assertThat(Stream.of("/eventType", "/recordId", "/previous/text", "/record/text")
                        .map(path -> outputs.at(path).asText()))
                .containsExactly("save", id, "a", "b");
        assertThat(runsOf("saved")).hasSize(1);
    }

    @Test
    void aScheduleRunsOnceForTheTimesThatItMissed() throws InterruptedException {
        workflow("tick", node("at", "noodl.trigger.schedule", "cron: '*/5 * * * *'"));
        workflow("off", node("at", "noodl.trigger.schedule", "cron: '* * * * *', enabled: false"));
        workflow("wrong", node("at", "noodl.trigger.schedule", "cron: 'often'"));
        assertThat(deploy()).singleElement().asString().startsWith("wrong: “often” is not a schedule");
        clock.advance(Duration.ofHours(1));
        assertThat(awaitRuns("tick", 1).summary().trigger()).isEqualTo(TriggerKind.SCHEDULE);
        backend.workflows().startDueRuns();
        clock.advance(Duration.ofMinutes(5));
        awaitRuns("tick", 2);
        assertThat(runsOf("tick")).hasSize(2);
        assertThat(runsOf("off")).isEmpty();
    }
}
