package dev.soba.backend.fromparse;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.fromparse.Report.Note;
import dev.soba.backend.records.Presenter;
import dev.soba.backend.schema.Rules;
import dev.soba.core.project.BackendLink;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a sound Parse Server on PostgreSQL never does, played by a stand-in. */
class OddServersTest {
    private static final String KEY = "a".repeat(32);

    private final Relay parse = new Relay();
    private final Relay elsewhere = new Relay();

    @TempDir
    Path folder;

    OddServersTest() throws IOException {}

    @AfterEach
    void stop() {
        parse.close();
        elsewhere.close();
    }

    @Test
    void theKeyNeverGoesOverPlainHttpNorIntoAMessage() {
        assertThatThrownBy(
                        () -> new ParseServer(new BackendLink.Parse("http://parse.invalid", "app"), "key", () -> true))
                .hasMessageContaining("plain http");
        assertThatThrownBy(() -> new ParseServer(new BackendLink.Parse(parse.url(), "app"), "top\nsecret", () -> true))
                .isInstanceOf(IOException.class)
                .hasMessageNotContaining("secret");
    }

    @Test
    void theKeyFollowsNoRedirect() {
        parse.meddle(call -> {
            call.getResponseHeaders().set("Location", elsewhere.url());
            return Relay.answer(call, 307, "");
        });
        assertThatThrownBy(() -> Migration.survey(server())).hasMessageContaining("redirects to " + elsewhere.url());
        assertThat(elsewhere.seen()).isEmpty();
    }

    @Test
    void attemptsAreBounded() {
        parse.meddle(call -> Relay.answer(call, 503, ""));
        assertThatThrownBy(() -> Migration.survey(server())).hasMessageContaining("status 503");
        assertThat(parse.seen()).hasSize(5);
    }

    @Test
    void anAnswerThatStallsIsGivenUpOrCancelled() {
        parse.meddle(call -> {
            call.sendResponseHeaders(200, 100);
            call.getResponseBody().flush();
            return true;
        });
        URI address = URI.create(parse.url());
        Fetcher waiting =
                new Fetcher(Fetcher.Patience.USUAL, () -> !parse.seen().isEmpty());
        assertThatThrownBy(() -> waiting.get(address, Map.of(), 1)).isInstanceOf(CancellationException.class);
        Fetcher hasty = new Fetcher(new Fetcher.Patience(Duration.ofMillis(20), Duration.ZERO), () -> false);
        assertThatThrownBy(() -> hasty.get(address, Map.of(), 1)).hasMessageContaining("stopped answering");
    }

    @Test
    void anAnswerOverTheLimitIsRefusedOnce() {
        parse.meddle(call -> Relay.answer(call, 200, new byte[(1 << 20) + 1]));
        assertThatThrownBy(() -> server().fetcher().get(URI.create(parse.url()), Map.of(), 1))
                .hasMessageContaining("limit of 1 MB");
        assertThat(parse.seen()).hasSize(1);
    }

    @Test
    void refusedPartsAreReportedAndOpenNothing() throws IOException {
        serve("""
                fields: {n: {type: 'Number'}, N: {type: 'String'}, odd: {type: 'Vector'}, d: {type: 'Date', defaultValue: 'soon'}},
                indexes: {words: {_fts: 'text'}}, classLevelPermissions: {find: {'*': true, pointerFields: ['odd']}}""", "{objectId: 'a', n: 'seven', ACL: {'*': true}, createdAt: '2020-01-01T00:00:00.000Z'}");
        try (BackendData data = BackendData.open(folder)) {
            Report report = Migration.run(server(), data, now -> {});

            assertThat(report.countsMatch()).isTrue();
            assertThat(report.notes())
                    .extracting(Note::place)
                    .containsExactlyInAnyOrder(
                            "Passwords",
                            "Cloud code",
                            "Thing.N",
                            "Thing.odd",
                            "Thing.d",
                            "Thing",
                            "Thing",
                            "Thing.n",
                            "Thing.ACL",
                            "Thing.updatedAt");
            assertThat(data.tables().get("Thing").rules()).contains(Rules.CLOSED);
            assertThat(thing(data).path("ACL")).isEqualTo(json("{}"));
        }
    }

    @Test
    void filesOfOtherHostsComeWithoutTheKeyAndStayApart() throws IOException {
        elsewhere.meddle(call -> Relay.answer(call, 200, call.getRequestURI().getPath()));
        String anotherHost = elsewhere.url().replace("127.0.0.1", "localhost");
        serve(
                "fields: {files: {type: 'Array'}}",
                "{objectId: 'a', files: [%s, %s, %s, %s]}"
                        .formatted(
                                Presenter.file(KEY + "_small", elsewhere.url() + "/"),
                                Presenter.file(KEY + "_large", elsewhere.url() + "/"),
                                Presenter.file("old/plain", elsewhere.url() + "/"),
                                Presenter.file("private", anotherHost + "/")));
        try (BackendData data = BackendData.open(folder)) {
            Report report = Migration.run(server(), data, now -> {});

            assertThat(thing(data).path("files").valueStream().limit(3))
                    .map(file -> new String(
                            data.uploads().find(file.path("name").asText()).bytes(), StandardCharsets.UTF_8))
                    .containsExactly("/" + KEY + "_small", "/" + KEY + "_large", "/old/plain");
            assertThat(elsewhere.seen()).hasSize(3).noneMatch(Relay.Seen::hasMasterKey);
            assertThat(report.notes())
                    .extracting(Note::place, Note::examples)
                    .contains(tuple("Thing", List.of("private")));
        }
    }

    private static JsonNode thing(BackendData data) {
        return data.store().read(snapshot -> snapshot.get("Thing", "a")).orElseThrow();
    }

    private void serve(String schema, String record) {
        parse.meddle(call -> {
            String path = call.getRequestURI().getPath();
            boolean isLater = String.valueOf(call.getRequestURI().getQuery()).contains("$gt");
            String body = path.equals("/schemas")
                    ? "{results: [{className: 'Thing', %s}]}".formatted(schema)
                    : isLater ? "{results: [], count: 0}" : "{results: [%s], count: 1}".formatted(record);
            return Relay.answer(
                    call,
                    path.startsWith("/files/") ? 404 : 200,
                    json(path.equals("/config") ? "{}" : body).toString());
        });
    }

    private ParseServer server() throws IOException {
        return new ParseServer(
                new BackendLink.Parse(parse.url(), "app"),
                "key",
                new Fetcher(new Fetcher.Patience(Duration.ofMinutes(1), Duration.ZERO), () -> false));
    }
}
