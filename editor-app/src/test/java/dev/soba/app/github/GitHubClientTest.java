package dev.soba.app.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.SobaHome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a stand-in on loopback, which gives the replies that GitHub documents. */
class GitHubClientTest {
    private static final Instant NOW = Instant.parse("2026-06-01T12:00:00Z");

    private record Reply(int status, String body, List<String> headers) {}

    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> tokens = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private GitHubClient client;

    @BeforeEach
    void start(@TempDir Path home) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(URLDecoder.decode(
                            exchange.getRequestURI() + " "
                                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                            UTF_8)
                    .strip());
            tokens.add(String.valueOf(exchange.getRequestHeaders().getFirst("Authorization")));
            Reply reply = replies.remove();
            reply.headers.stream()
                    .map(line -> line.split(": ", 2))
                    .forEach(header -> exchange.getResponseHeaders().add(header[0], header[1]));
            exchange.sendResponseHeaders(reply.status, 0);
            exchange.getResponseBody().write(reply.body.replace('\'', '"').getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        client = new GitHubClient(
                GitHubSite.of(address + "/team/app.git", Optional.of(address)).orElseThrow(),
                SecretStore.inFile(new SobaHome(home)),
                Clock.fixed(NOW, ZoneOffset.UTC));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void reply(int status, String body, String... headers) {
        replies.add(new Reply(status, body, List.of(headers)));
    }

    private GitHubClient.Page issues() throws IOException {
        return client.first(Topic.Kind.ISSUE, true, "");
    }

    @Test
    void pagesFollowTheLinkHeaderAndIssuesLeaveOutPullRequests() throws IOException {
        URI second = client.site().api("/repositories/1/issues?page=2");
        reply(
                200,
                "[{'number':3,'title':'<b>Bold</b>','state':'open','body':null,'user':null,'labels':[{'name':'bug'}]},{'number':2,'pull_request':{}}]",
                "Link: <%s>; rel=\"next\", <%s0>; rel=\"last\"".formatted(second, second));
        reply(200, "[{'number':1,'state':'closed'}]", "Link: <%s>; rel=\"prev\"".formatted(second));

        GitHubClient.Page first = issues();
        GitHubClient.Page last = client.page(Topic.Kind.ISSUE, first.next().orElseThrow());

        assertThat(first.topics())
                .containsExactly(new Topic(
                        Topic.Kind.ISSUE,
                        3,
                        "<b>Bold</b>",
                        "Open",
                        List.of("bug"),
                        new Topic.Post("A deleted account", Instant.EPOCH, "")));
        assertThat(last.topics()).map(Topic::state).containsExactly("Closed");
        assertThat(last.next()).isEmpty();
        assertThat(requests)
                .containsExactly(
                        "/api/v3/repos/team/app/issues?state=open&per_page=30", "/api/v3/repositories/1/issues?page=2");
    }

    @Test
    void searchWordsStayWordsAndAPullRequestNamesItsBranch() throws IOException {
        reply(
                200,
                "{'total_count':1,'items':[{'number':7,'state':'closed','pull_request':{'merged_at':'2026-05-01T00:00:00Z'}}]}");
        reply(200, "{'head':{'ref':'idea','repo':null}}");
        reply(200, "[{'body':'Nice','user':{'login':'reviewer'},'created_at':'2026-06-01T12:00:00Z'}]");

        Topic found = client.first(Topic.Kind.PULL_REQUEST, false, "dark \"repo:other/x")
                .topics()
                .get(0);

        assertThat(found.state()).isEqualTo("Merged");
        assertThat(requests.get(0)).endsWith("q=repo:team/app is:pr state:closed \"dark\" \"repo:other/x\"");
        assertThat(client.discussionOf(found))
                .isEqualTo(new GitHubClient.Discussion(
                        List.of(new Topic.Post("reviewer", NOW, "Nice")), false, "idea", false));
    }

    @Test
    void aTokenIsKeptOnceItWorksAndItsExpiryAsksForAnother() throws IOException {
        reply(401, "{'message':'Bad credentials'}");
        assertThatIOException().isThrownBy(() -> client.signIn("wrong"));
        assertThat(client.isSignedIn()).isFalse();

        reply(200, "{'login':'designer'}");
        client.signIn("right");
        reply(401, "{'message':'Bad credentials'}");
        assertThatThrownBy(this::issues)
                .isInstanceOf(GitHubClient.SignInNeeded.class)
                .hasMessageContaining("expired");
        assertThat(tokens).containsExactly("Bearer wrong", "Bearer right", "Bearer right");
    }

    @ParameterizedTest
    @CsvSource({
        "403, X-RateLimit-Remaining: 0, X-RateLimit-Reset: 1780315800, 10 minutes",
        "429, Retry-After: 180, X-RateLimit-Remaining: 9, 3 minutes",
        "403, X-RateLimit-Remaining: 9, X-RateLimit-Reset: 1780315800, a minute"
    })
    void nothingIsAskedWhileALimitHolds(int status, String one, String other, String wait) {
        reply(status, "{'message':'You have exceeded a secondary rate limit.'}", one, other);

        assertThatIOException().isThrownBy(this::issues).withMessageContaining("Try again in " + wait);
        assertThatIOException().isThrownBy(this::issues).withMessageContaining("Try again in " + wait);
        assertThat(requests).hasSize(1);
    }

    @Test
    void aRedirectIsFollowedOnlyWithinTheApi() throws IOException {
        reply(301, "{}", "Location: /api/v3/repositories/1/issues");
        reply(200, "[{'number':1}]");
        assertThat(issues().topics()).hasSize(1);

        reply(301, "{}", "Location: /elsewhere");
        assertThatIOException().isThrownBy(this::issues).withMessageContaining("another address");
        reply(200, "<html>Sign in to this network");
        assertThatIOException().isThrownBy(this::issues).withMessageContaining("could not be read");
        assertThat(requests).noneMatch(request -> request.contains("elsewhere"));
    }

    @Test
    void theDeviceFlowWaitsAndSlowsDownAsItIsTold() throws Exception {
        DeviceLogin login = new DeviceLogin(client, "client-1");
        reply(200, "{'device_code':'device','user_code':'WDJB-MJHT','expires_in':900,'interval':5}");
        DeviceLogin.Code code = login.begin();
        reply(200, "{'error':'access_denied'}");
        assertThatIOException()
                .isThrownBy(() -> login.finish(code, pause -> true))
                .withMessageContaining("declined");

        reply(200, "{'error':'authorization_pending'}");
        reply(200, "{'error':'slow_down','interval':10}");
        reply(200, "{'access_token':'granted','token_type':'bearer'}");
        reply(200, "{'login':'designer'}");
        List<Duration> pauses = new ArrayList<>();

        assertThat(login.finish(code, pauses::add)).isTrue();
        assertThat(code.forUser()).isEqualTo("WDJB-MJHT");
        assertThat(pauses).map(Duration::toSeconds).containsExactly(5L, 5L, 10L);
        assertThat(requests.get(1)).contains("/login/oauth/access_token", "client_id=client-1", "device_code=device");
        assertThat(tokens).endsWith("Bearer granted");
    }

    @ParameterizedTest
    @CsvSource({
        "https://github.com/team/app.git, true",
        "git@github.com:team/app.git, true",
        "ssh://git@ssh.github.com:443/team/app, true",
        "https://github.com.example.com/team/app, false",
        "https://github.com/team/.., false",
        "/srv/app.git, false"
    })
    void aRemoteIsRecognisedByItsHost(String remote, boolean isOnGitHub) {
        assertThat(GitHubSite.of(remote, Optional.empty()).map(GitHubSite::repository))
                .isEqualTo(Optional.of("team/app").filter(any -> isOnGitHub));
    }
}
