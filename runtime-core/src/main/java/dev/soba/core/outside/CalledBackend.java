package dev.soba.core.outside;

import dev.soba.core.project.BackendAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A backend that an app sends requests to.
 *
 * @param outside empty for the project's own
 */
public record CalledBackend(BackendAddress address, Optional<OutsideBackend> outside) {
    private static final List<String> FIREBASE_HOSTS = List.of("identitytoolkit", "securetoken", "firebasestorage");

    public static CalledBackend own(BackendAddress address) {
        return new CalledBackend(address, Optional.empty());
    }

    public static CalledBackend of(OutsideBackend backend) {
        return new CalledBackend(backend.address(), Optional.of(backend));
    }

    /** Its own address, and those that its accounts, files, functions or live updates have. */
    public List<String> urls() {
        return Stream.concat(Stream.of(address.endpoint()), outside.stream().flatMap(CalledBackend::othersOf))
                .filter(url -> url.matches("(?i)(http|ws)s?://[^\\s/]+\\S*"))
                .toList();
    }

    private static Stream<String> othersOf(OutsideBackend backend) {
        Stream<String> named = Stream.of("liveQueryUrl", "functionsUrl", "emulatorUrl")
                .flatMap(option -> backend.options().text(option).stream());
        Stream<String> ofGoogle = backend.kind() != ServiceKind.FIREBASE
                ? Stream.empty()
                : Stream.concat(
                        FIREBASE_HOSTS.stream().map("https://%s.googleapis.com"::formatted),
                        Stream.of(backend.url()
                                .replaceFirst(".*/projects/([^/]+)/.*", "https://us-central1-$1.cloudfunctions.net")));
        return Stream.concat(named, ofGoogle);
    }
}
