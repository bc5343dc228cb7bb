package dev.soba.target;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.project.BackendAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the maker of an export should know about the backend that it calls. */
public final class BackendNote {
    private BackendNote() {}

    /** A paragraph for each backend, but for what a warning among the problems says already. */
    public static Optional<String> beside(List<Problem> problems, List<CalledBackend> backends, Target target) {
        return backends.stream()
                .flatMap(backend -> Stream.concat(
                        Stream.of(on(backend, target)),
                        backend.outside().stream().flatMap(outside -> onAuth(outside, target))))
                .filter(note ->
                        problems.stream().noneMatch(problem -> problem.message().equals(note)))
                .reduce((first, next) -> first + "\n" + next);
    }

    private static Stream<String> onAuth(OutsideBackend backend, Target target) {
        Stream<String> onKey = backend.key().stream()
                .map(key ->
                        "The key or token for “%s” is in the export, and so is public: anyone who has the app can read it, and do all that it allows."
                                .formatted(backend.name()));
        return backend.authMethod() == AuthMethod.OAUTH && target != Target.WEB
                ? Stream.concat(
                        onKey,
                        Stream.of("Logging in to “%s” with OAuth works only on a web site.".formatted(backend.name())))
                : onKey;
    }

    public static String on(CalledBackend called, Target target) {
        BackendAddress backend = called.address();
        String calls = "The app calls %s at %s"
                .formatted(
                        called.outside()
                                .map(outside -> "“" + outside.name() + "”")
                                .orElse("the backend"),
                        backend.root().orElse(backend.endpoint()));
        if (backend.isLoopback() && target == Target.CAPACITOR) {
            return calls
                    + ", which on a phone means the phone itself. Export with the https address of a backend on a server.";
        }
        if (backend.isLoopback()) {
            return calls
                    + ", which only this computer can reach, and only while it runs. Before you publish, export again with the address of a backend on a server.";
        }
        if (backend.isPlainHttp()) {
            return calls + ". That is plain http: passwords travel unprotected, and "
                    + (target == Target.CAPACITOR
                            ? "Android and iOS block it. Use an https address."
                            : "browsers block it on https sites.");
        }
        return calls
                + (target == Target.WEB
                                && (backend.root().isPresent()
                                        || called.outside().isPresent())
                        ? ". That backend must list the site among its allowed origins."
                        : ".");
    }
}
