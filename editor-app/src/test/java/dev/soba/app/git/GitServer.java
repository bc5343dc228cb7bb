package dev.soba.app.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Serves one empty repository over git's smart HTTP on loopback, with command-line git doing the work. It wants a token. */
public final class GitServer implements AutoCloseable {
    public static final String TOKEN = "token-of-the-team";

    private final Path repository;
    private final HttpServer server;

    public record Ran(int code, String output) {}

    public GitServer(Path folder) throws IOException {
        repository = Files.createDirectories(folder.resolve("app.git"));
        git(repository, "init", "--bare", "--initial-branch=main");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/team/app.git/", this::serve);
        server.start();
    }

    /** Runs command-line git, without the settings of whoever runs the tests. */
    public static Ran git(Path folder, String... words) throws IOException {
        Process git = command(folder, words).redirectErrorStream(true).start();
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        return new Ran(git.onExit().join().exitValue(), output.strip());
    }

    public Path repository() {
        return repository;
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/team/app.git";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static ProcessBuilder command(Path folder, String... words) {
        ProcessBuilder git = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(words)).toList())
                .directory(folder.toFile());
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        git.environment().putAll(Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1", "LC_ALL", "C"));
        return git;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String expected =
                    "Basic " + Base64.getEncoder().encodeToString(("x-access-token:" + TOKEN).getBytes(UTF_8));
            if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"git\"");
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            String service =
                    exchange.getRequestURI().toString().endsWith("receive-pack") ? "receive-pack" : "upload-pack";
            boolean isGreeting = exchange.getRequestMethod().equals("GET");
            Process git = (isGreeting
                            ? command(repository, service, "--stateless-rpc", "--advertise-refs", ".")
                            : command(repository, service, "--stateless-rpc", "."))
                    .start();
            try (OutputStream input = git.getOutputStream()) {
                boolean isZipped = exchange.getRequestHeaders().containsKey("Content-Encoding");
                (isZipped ? new GZIPInputStream(exchange.getRequestBody()) : exchange.getRequestBody())
                        .transferTo(input);
            }
            exchange.getResponseHeaders()
                    .set("Content-Type", "application/x-git-" + service + (isGreeting ? "-advertisement" : "-result"));
            exchange.sendResponseHeaders(200, 0);
            if (isGreeting) {
                String line = "# service=git-" + service + "\n";
                exchange.getResponseBody()
                        .write("%04x%s0000".formatted(line.length() + 4, line).getBytes(UTF_8));
            }
            git.getInputStream().transferTo(exchange.getResponseBody());
        }
    }
}
