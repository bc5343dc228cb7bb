package dev.soba.app.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.json.Json;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads from GitHub's REST API, one request at a time. */
final class GitHubClient {
    private static final int LARGEST_REPLY = 16 << 20;
    private static final int MOST_COMMENT_PAGES = 5;
    private static final int MOST_REDIRECTS = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Pattern NEXT = Pattern.compile("<([^>]+)>\\s*;\\s*rel=\"next\"");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final GitHubSite site;
    private final SecretStore secrets;
    private final Clock clock;
    private final HttpClient http =
            HttpClient.newBuilder().connectTimeout(PATIENCE).build();
    /** By kind of limit, since searching has one of its own. Asking on while limited can get an account banned. */
    private final Map<Boolean, Instant> limitedUntil = new HashMap<>();

    record Page(List<Topic> topics, Optional<URI> next) {}

    /** With only the first few hundred comments of a long thread. */
    record Discussion(List<Topic.Post> comments, boolean isCut, String branch, boolean isOwnBranch) {}

    private record Reply(JsonNode body, Optional<URI> next) {}

    /** The user has to sign in, or sign in again. */
    static final class SignInNeeded extends IOException {
        private static final long serialVersionUID = 1;

        SignInNeeded(String message) {
            super(message);
        }
    }

    GitHubClient(GitHubSite site, SecretStore secrets, Clock clock) {
        this.site = site;
        this.secrets = secrets;
        this.clock = clock;
    }

    GitHubSite site() {
        return site;
    }

    boolean isSignedIn() throws IOException {
        return secrets.get(site.secretName()).isPresent();
    }

    /** Keeps a token once GitHub has taken it. */
    synchronized void signIn(String token) throws IOException {
        if (!token.matches("[!-~]+")) {
            throw new IOException("That is not a token. Copy it from GitHub again.");
        }
        limitedUntil.clear();
        get(site.api("/user"), Optional.of(token), 0);
        secrets.put(site.secretName(), token);
    }

    void signOut() throws IOException {
        secrets.remove(site.secretName());
    }

    Page first(Topic.Kind kind, boolean open, String words) throws IOException {
        String state = open ? "open" : "closed";
        if (words.isBlank()) {
            return page(
                    kind,
                    site.api("/repos/%s/%s?state=%s&per_page=30"
                            .formatted(site.repository(), kind == Topic.Kind.ISSUE ? "issues" : "pulls", state)));
        }
        // In quotes, a word such as repo:other is no command.
        String quoted = Stream.of(words.replace("\"", " ").strip().split("\\s+"))
                .map(word -> '"' + word + '"')
                .collect(Collectors.joining(" "));
        String query = "repo:%s is:%s state:%s %s"
                .formatted(site.repository(), kind == Topic.Kind.ISSUE ? "issue" : "pr", state, quoted);
        return page(kind, site.api("/search/issues?per_page=30&q=" + URLEncoder.encode(query, UTF_8)));
    }

    /** GitHub lists pull requests among the issues too. */
    Page page(Topic.Kind kind, URI address) throws IOException {
        Reply reply = get(address);
        return new Page(
                (reply.body.isArray() ? reply.body : reply.body.path("items"))
                        .valueStream()
                        .filter(item -> kind == Topic.Kind.PULL_REQUEST || !item.has("pull_request"))
                        .map(item -> Topic.of(kind, item))
                        .toList(),
                reply.next);
    }

    Discussion discussionOf(Topic topic) throws IOException {
        String start = "/repos/" + site.repository();
        JsonNode head = topic.kind() == Topic.Kind.PULL_REQUEST
                ? get(site.api(start + "/pulls/" + topic.number())).body.path("head")
                : Json.MISSING;
        List<Topic.Post> comments = new ArrayList<>();
        Optional<URI> next = Optional.of(site.api(start + "/issues/" + topic.number() + "/comments?per_page=100"));
        for (int page = 0; page < MOST_COMMENT_PAGES && next.isPresent(); page++) {
            Reply reply = get(next.get());
            reply.body.valueStream().map(Topic.Post::of).forEach(comments::add);
            next = reply.next;
        }
        return new Discussion(
                comments,
                next.isPresent(),
                head.path("ref").asText(""),
                head.path("repo").path("full_name").asText().equalsIgnoreCase(site.repository()));
    }

    /** For the device flow, which is not part of the API. */
    JsonNode postForm(String path, Map<String, String> fields) throws IOException {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return bodyOf(send(HttpRequest.newBuilder(URI.create(site.web() + path))
                .header("Accept", "application/json")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))));
    }

    private Reply get(URI address) throws IOException {
        return get(address, secrets.get(site.secretName()), 0);
    }

    private synchronized Reply get(URI address, Optional<String> token, int redirects) throws IOException {
        // A reply names the next address, and the token must not follow it elsewhere.
        if (!address.toString().startsWith(site.api("/").toString()) || redirects > MOST_REDIRECTS) {
            throw new IOException("GitHub's reply led to another address, so Soba stopped there.");
        }
        boolean isSearch = address.getPath().contains("/search/issues");
        requireUnlimited(isSearch, token);
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Accept", "application/vnd.github+json")
                .header("X-GitHub-Api-Version", "2022-11-28");
        token.ifPresent(known -> request.header("Authorization", "Bearer " + known));
        HttpResponse<InputStream> response = send(request);
        JsonNode body = bodyOf(response);
        HttpHeaders headers = response.headers();
        int status = response.statusCode();
        limitOf(status, headers, body).ifPresent(until -> limitedUntil.put(isSearch, until));
        if (status == 200) {
            return new Reply(
                    body,
                    NEXT.matcher(headers.firstValue("Link").orElse(""))
                            .results()
                            .findFirst()
                            .flatMap(link -> resolved(address, link.group(1))));
        }
        Optional<URI> moved = headers.firstValue("Location")
                .filter(any -> status / 100 == 3)
                .flatMap(location -> resolved(address, location));
        if (moved.isPresent()) {
            return get(moved.get(), token, redirects + 1);
        }
        requireUnlimited(isSearch, token);
        if (status == 401) {
            throw new SignInNeeded("GitHub refused the token. It may have expired. Sign in again.");
        }
        if (status == 404) {
            throw new SignInNeeded(
                    token.isEmpty()
                            ? "The repository is private, or does not exist. Sign in to see it."
                            : "GitHub does not show this repository to your token. Sign in with one that may read it.");
        }
        throw new IOException(
                "GitHub answered %d. %s".formatted(status, body.path("message").asText("Try again later.")));
    }

    private Optional<Instant> limitOf(int status, HttpHeaders headers, JsonNode body) {
        Function<String, Optional<Long>> number = name -> headers.firstValue(name)
                .filter(text -> text.matches("\\d{1,12}"))
                .map(Long::valueOf);
        boolean isRefused = status == 403 || status == 429;
        return number.apply("Retry-After")
                .filter(any -> isRefused)
                .map(clock.instant()::plusSeconds)
                .or(() -> number.apply("X-RateLimit-Remaining")
                        .filter(left -> left == 0)
                        .flatMap(none -> number.apply("X-RateLimit-Reset"))
                        .map(Instant::ofEpochSecond))
                .or(() -> Optional.of(clock.instant().plusSeconds(60))
                        .filter(any -> status == 429
                                || (isRefused && body.path("message").asText().contains("rate limit"))));
    }

    private void requireUnlimited(boolean isSearch, Optional<String> token) throws IOException {
        Duration left = Duration.between(clock.instant(), limitedUntil.getOrDefault(isSearch, Instant.EPOCH));
        if (!left.isNegative() && !left.isZero()) {
            long minutes = (left.toSeconds() + 59) / 60;
            String message = "GitHub's limit on requests is used up. Try again in "
                    + (minutes <= 1 ? "a minute" : minutes + " minutes");
            throw token.isEmpty()
                    ? new SignInNeeded(message + ", or sign in for a higher limit.")
                    : new IOException(message + ".");
        }
    }

    private static Optional<URI> resolved(URI from, String link) {
        try {
            return Optional.of(from.resolve(link));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder request) throws IOException {
        try {
            return http.send(
                    request.header("User-Agent", "Soba").timeout(PATIENCE).build(),
                    HttpResponse.BodyHandlers.ofInputStream());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IOException("Cancelled.", stopped);
        } catch (IOException unreachable) {
            throw new IOException("GitHub cannot be reached. Check your connection.", unreachable);
        }
    }

    private static JsonNode bodyOf(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            return JSON.readTree(body.readNBytes(LARGEST_REPLY));
        } catch (JsonProcessingException notJson) {
            if (response.statusCode() == 200) {
                throw new IOException(
                        "GitHub's reply could not be read. A proxy or a log-in page of your network may be in the way.",
                        notJson);
            }
            return Json.MISSING;
        }
    }
}
