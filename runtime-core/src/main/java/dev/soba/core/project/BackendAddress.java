package dev.soba.core.project;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a compiled app sends its requests.
 *
 * @param endpoint the address of the Parse protocol, with no slash at its end
 * @param root the root address if it is a Soba backend, which also has live updates
 */
public record BackendAddress(String endpoint, String appId, Optional<String> root) {
    /** Stands in a project only on its way to the compiler. */
    private static final String OVERRIDE = "backendUrl";

    public static BackendAddress of(Project project) {
        Optional<String> given = givenIn(project);
        BackendLink link = BackendLink.of(project);
        if (given.isEmpty() && link instanceof BackendLink.Parse parse) {
            return new BackendAddress(parse.endpoint(), parse.appId(), Optional.empty());
        }
        String root = given.orElseGet(() -> ((BackendLink.Local) link).root().toString())
                .replaceFirst("/+$", "");
        // A Soba backend takes any id. Sessions are kept under it, so the project's own stays.
        String appId = project.metadata()
                .fields("cloudservices")
                .text("appId")
                .filter(id -> !id.isBlank())
                .orElse("soba");
        return new BackendAddress(root + "/parse", appId, Optional.of(root));
    }

    /** The root that {@link #pointAt} has put in. */
    public static Optional<String> givenIn(Project project) {
        return project.extras().text(OVERRIDE);
    }

    /** A copy of the project for one export or preview, whose app calls this Soba backend whatever the link says. */
    public static Project pointAt(Project project, URI root) {
        return project.withExtras(project.extras().with(OVERRIDE, root.toString()));
    }

    /** The same, for an app that its backend serves or that starts its backend, and so learns the address as it runs. */
    public static Project pointBesideApp(Project project) {
        return pointAt(project, URI.create("/"));
    }

    /**
     * Reads the root address of a Soba backend as a user types it.
     *
     * @throws IllegalArgumentException with a message for that user
     */
    public static URI parseRoot(String text) {
        return webAddress(text.strip().replaceFirst("(/parse)?/*$", ""))
                .filter(uri -> uri.getUserInfo() == null && uri.getQuery() == null && uri.getFragment() == null)
                .orElseThrow(() -> new IllegalArgumentException(
                        "“%s” is not the address of a backend. Write it like https://data.example.com."
                                .formatted(text)));
    }

    /** Empty if the project's endpoint is no web address. */
    public Optional<URI> uri() {
        return webAddress(endpoint);
    }

    /** Whether only the computer that runs the backend can reach it. */
    public boolean isLoopback() {
        return uri().map(uri -> uri.getHost().toLowerCase(Locale.ROOT))
                .filter(host -> host.matches("(.+\\.)?localhost|127(\\.\\d+){3}|\\[::1]"))
                .isPresent();
    }

    public boolean isBesideApp() {
        return root.equals(Optional.of(""));
    }

    public boolean isPlainHttp() {
        return uri().filter(uri -> uri.getScheme().equalsIgnoreCase("http")).isPresent();
    }

    private static Optional<URI> webAddress(String text) {
        try {
            return Optional.of(new URI(text)).filter(uri -> uri.getHost() != null && text.matches("(?i)https?://.*"));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
