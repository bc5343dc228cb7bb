package dev.soba.target;

import dev.soba.core.catalogue.Target;
import dev.soba.core.project.BackendAddress;

/** What the maker of an export should know about the backend that it calls. */
public final class BackendNote {
    private BackendNote() {}

    public static String on(BackendAddress backend, Target target) {
        String calls = "The app calls the backend at " + backend.root().orElse(backend.endpoint());
        if (backend.isLoopback()) {
            return calls
                    + ", which only this computer can reach, and only while it runs. Before you publish, export again with the address of a backend on a server.";
        }
        if (backend.uri()
                .filter(uri -> uri.getScheme().equalsIgnoreCase("http"))
                .isPresent()) {
            return calls + ". That is plain http: passwords travel unprotected, and browsers block it on https sites.";
        }
        return calls
                + (target == Target.WEB && backend.root().isPresent()
                        ? ". That backend must list the site among its allowed origins."
                        : ".");
    }
}
