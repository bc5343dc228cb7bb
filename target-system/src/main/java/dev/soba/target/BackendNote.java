package dev.soba.target;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.BackendAddress;
import java.util.List;
import java.util.Optional;

/** What the maker of an export should know about the backend that it calls. */
public final class BackendNote {
    private BackendNote() {}

    /** Empty if a warning among the problems says it already. */
    public static Optional<String> beside(List<Problem> problems, BackendAddress backend, Target target) {
        return Optional.of(on(backend, target))
                .filter(note ->
                        problems.stream().noneMatch(problem -> problem.message().equals(note)));
    }

    public static String on(BackendAddress backend, Target target) {
        String calls = "The app calls the backend at " + backend.root().orElse(backend.endpoint());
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
                + (target == Target.WEB && backend.root().isPresent()
                        ? ". That backend must list the site among its allowed origins."
                        : ".");
    }
}
