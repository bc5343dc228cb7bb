package dev.soba.backend.realtime;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.ServedTest;
import dev.soba.backend.TestClient;
import dev.soba.backend.TestJson;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RealtimeTest extends ServedTest {
    private final List<Listener> listeners = new ArrayList<>();

    private static final class Listener implements WebSocket.Listener {
        private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
        private final StringBuilder parts = new StringBuilder();
        private WebSocket socket;

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                messages.add(json(parts.toString()));
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }

        JsonNode ask(String message) throws InterruptedException {
            socket.sendText(json(message).toString(), true).join();
            return messages.take();
        }

        Listener subscribed(String fields) throws InterruptedException {
            assertThat(ask("{type: 'subscribe', " + fields + "}").path("type").asText())
                    .isEqualTo("subscribed");
            return this;
        }

        /** The next events, each as its name and the record's {@code n}. */
        List<String> next(int count) throws InterruptedException {
            List<String> events = new ArrayList<>();
            while (events.size() < count) {
                JsonNode event = messages.take();
                events.add((event.path("event").asText(event.path("type").asText()) + " "
                                + event.at("/data/object/n").asText())
                        .strip());
            }
            return events;
        }
    }

    private Listener connect(TestClient client) throws InterruptedException {
        Listener listener = new Listener();
        WebSocket.Builder builder = TestClient.HTTP.newWebSocketBuilder();
        client.headers().forEach(builder::header);
        listener.socket = builder.buildAsync(URI.create("ws://" + client.root().getAuthority()), listener)
                .join();
        listeners.add(listener);
        // Events of earlier tests may still be on their way.
        JsonNode message = listener.ask("{type: 'ping'}");
        while (!message.has("type")) {
            message = listener.messages.take();
        }
        return listener;
    }

    @AfterEach
    void disconnect() {
        listeners.forEach(listener -> listener.socket.abort());
        listeners.clear();
    }

    @Test
    void eachCommittedChangeComesOnceAndInOrder() throws InterruptedException {
        Listener listener = connect(anyone)
                .subscribed("collection: 'Once'")
                .subscribed("collection: 'Once', id: 2, where: {n: {$gt: 0}}");
        anyone.post("/api/Other", "{n: 9}").ok();
        anyone.post(
                        "/api/_batch",
                        "{requests: [{method: 'POST', path: '/api/Once', body: {n: 8}}, {method: 'DELETE', path: '/api/Once/x'}]}")
                .isRefused(404, "no record");
        String id = anyone.post("/parse/classes/Once", "{n: 1}").id();
        anyone.put("/api/Once/" + id, "{n: 2}").ok();
        anyone.delete("/api/Once/" + id).ok();
        admin.delete("/parse/purge/Once").ok();

        assertThat(listener.next(4)).containsExactly("create 1", "save 2", "delete 2", "reset");
    }

    @Test
    void aClientThatHasNotChosenHearsAllAndOneThatLeftHearsNothing() throws InterruptedException {
        Listener all = connect(anyone);
        Listener left = connect(anyone).subscribed("collection: 'Left'").subscribed("collection: 'Stayed'");
        left.ask("{type: 'unsubscribe', collection: 'Left'}");
        anyone.post("/api/Left", "{n: 1}").ok();
        anyone.post("/api/Stayed", "{n: 2}").ok();

        assertThat(all.next(2)).containsExactly("create 1", "create 2");
        assertThat(left.next(1)).containsExactly("create 2");
    }

    @Test
    void aFilterSeesRecordsEnterAndLeave() throws InterruptedException {
        Listener listener = connect(anyone).subscribed("collection: 'Big', where: {n: {greaterThan: 5}}");
        String id = anyone.post("/api/Big", "{n: 1}").id();
        anyone.put("/api/Big/" + id, "{n: 6}").ok();
        anyone.put("/api/Big/" + id, "{n: 2}").ok();

        assertThat(listener.next(2)).containsExactly("save 6", "leave");
    }

    @Test
    void onlyReadersHearAndOnlyWhileTheyAreLoggedIn() throws InterruptedException {
        TestClient ann = user("ann");
        String secret = "{n: %d, ACL: {'" + ann.userId() + "': {read: true}}}";
        Listener owner = connect(anyone)
                .subscribed("collection: 'Private', sessionToken: '%s'"
                        .formatted(ann.headers().get("X-Parse-Session-Token")));
        Listener stranger = connect(user("bob")).subscribed("collection: 'Private'");
        anyone.post("/api/Private", secret, 1).ok();
        assertThat(owner.next(1)).containsExactly("create 1");

        ann.post("/parse/logout", "{}").ok();
        anyone.post("/api/Private", secret, 2).ok();
        anyone.post("/api/Private", "{n: 3}").ok();

        assertThat(owner.next(2)).containsExactly("error", "create 3");
        assertThat(stranger.next(1)).containsExactly("create 3");
    }

    @Test
    void explainsWhatItRefuses() throws InterruptedException {
        define("{name: 'Shut', rules: {}}");
        Listener listener = connect(anyone);

        assertThat(listener.ask("{type: 'subscribe', collection: 'Shut'}")
                        .path("error")
                        .asText())
                .contains("may not list");
        assertThat(listener.ask("{type: 'subscribe', collection: '_outbox'}")
                        .path("error")
                        .asText())
                .contains("admin key");
        assertThat(listener.ask("{type: 'subscribe', collection: 'T', where: {a: {$inQuery: {className: 'U'}}}}")
                        .path("error")
                        .asText())
                .contains("other tables");
        assertThatThrownBy(() -> connect(anyone.with("Origin", "https://evil.example")))
                .hasRootCauseMessage("Unexpected HTTP response status code 403");
    }

    @Test
    void theAdminHearsOfTheSchema() throws InterruptedException {
        Listener listener = connect(admin).subscribed("collection: '_schema'");
        define("{name: 'Shaped'}");

        assertThat(listener.messages.take().path("data")).isEqualTo(json("{type: 'schema', collection: 'Shaped'}"));
    }

    @Test
    void aClientThatStopsReadingIsDroppedAndTheOthersMissNothing() throws InterruptedException, IOException {
        Listener quick = connect(anyone).subscribed("collection: 'Flood'");
        try (StalledClient slow = new StalledClient(anyone.root(), "Flood")) {
            for (int number = 0; number < 40; number++) {
                backend.data()
                        .records()
                        .apply(
                                Caller.ADMIN,
                                Write.create(
                                        "Flood",
                                        TestJson.object("{}").put("n", number).put("text", "x".repeat(1 << 20))),
                                View.PLAIN);
                assertThat(quick.next(1)).containsExactly("create " + number);
            }

            assertThat(slow.readToTheEnd()).isLessThan(40L << 20);
        }
    }
}
