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
        BackendLink link = BackendLink.of(project);
        return project.extras()
                .text(OVERRIDE)
                .map(BackendAddress::ofSoba)
                .orElseGet(() -> link instanceof BackendLink.Parse parse
                        ? new BackendAddress(parse.endpoint(), parse.appId(), Optional.empty())
                        : ofSoba(((BackendLink.Local) link).root().toString()));
    }

    /** A copy of the project for one export or preview, whose app calls this Soba backend whatever the link says. */
    public static Project pointAt(Project project, URI root) {
        return project.withExtras(project.extras().with(OVERRIDE, root.toString()));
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

    private static BackendAddress ofSoba(String address) {
        String root = address.replaceFirst("/+$", "");
        return new BackendAddress(root + "/parse", "soba", Optional.of(root));
    }

    private static Optional<URI> webAddress(String text) {
        try {
            return Optional.of(new URI(text)).filter(uri -> uri.getHost() != null && text.matches("(?i)https?://.*"));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
