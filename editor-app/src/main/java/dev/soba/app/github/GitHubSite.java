package dev.soba.app.github;

import dev.soba.app.git.Login;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.transport.URIish;

/**
 * A repository on github.com, or on a GitHub Enterprise server.
 *
 * @param web the server's address, with no slash at its end
 * @param repository such as {@code team/app}
 */
record GitHubSite(URI web, String repository) {
    private static final URI PUBLIC = URI.create("https://github.com");

    /** Takes the address of the user's Enterprise server, if they have set one. */
    static Optional<GitHubSite> of(String remote, Optional<String> enterprise) {
        try {
            URIish address = new URIish(remote);
            String path = address.getPath().replaceAll("^/+|(\\.git)?/*$", "");
            List<URI> servers = enterprise.isPresent()
                    ? List.of(PUBLIC, new URI(enterprise.get().replaceFirst("/+$", "")))
                    : List.of(PUBLIC);
            return servers.stream()
                    .filter(server -> String.valueOf(address.getHost())
                            .replaceFirst("^(ssh|www)\\.", "")
                            .equalsIgnoreCase(server.getHost()))
                    .filter(server -> path.matches("[\\w-][\\w.-]*/[\\w.-]*\\w[\\w.-]*"))
                    .findFirst()
                    .map(server -> new GitHubSite(server, path));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }

    URI api(String path) {
        return URI.create((web.equals(PUBLIC) ? "https://api.github.com" : web + "/api/v3") + path);
    }

    /** Made here, so that no reply can send the browser elsewhere. */
    URI pageOf(Topic topic) {
        return URI.create(web + "/" + repository + (topic.kind() == Topic.Kind.PULL_REQUEST ? "/pull/" : "/issues/")
                + topic.number());
    }

    /** Git over HTTPS uses the same token. */
    String secretName() {
        return Login.secretName(web.getHost(), web.getPort());
    }
}
