package dev.soba.core.outside;

import java.util.Arrays;

/** How an app says who it is. With any of them, a user who has logged in is known by that session. */
public enum AuthMethod {
    NONE("none", "None"),
    /** A key that its service means to be published, sent where that service looks for it. */
    PUBLIC_KEY("public-key", "Public key"),
    STATIC_TOKEN("static-token", "Static token"),
    API_KEY("api-key", "API key header"),
    OAUTH("oauth", "OAuth with PKCE"),
    /** The token of whoever is logged in to another of the project's backends. */
    USER_TOKEN("runtime", "The logged-in user's token");

    private final String id;
    private final String label;

    AuthMethod(String id, String label) {
        this.id = id;
        this.label = label;
    }

    static AuthMethod named(String id) {
        return Arrays.stream(values())
                .filter(method -> method.id.equals(id))
                .findFirst()
                .orElse(NONE);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
