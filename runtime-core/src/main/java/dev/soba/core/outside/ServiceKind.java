package dev.soba.core.outside;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of service that Soba has an adapter for. */
public enum ServiceKind {
    DIRECTUS("directus", "Directus"),
    SUPABASE("supabase", "Supabase"),
    POCKETBASE("pocketbase", "PocketBase"),
    PARSE("parse", "Parse"),
    FIREBASE("firebase", "Firebase"),
    REST("custom-rest", "REST"),
    GRAPHQL("custom-graphql", "GraphQL");

    private final String id;
    private final String label;

    ServiceKind(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Takes the id or the short name. */
    public static Optional<ServiceKind> named(String name) {
        return Arrays.stream(values())
                .filter(kind ->
                        kind.id.equalsIgnoreCase(name) || kind.shortName().equalsIgnoreCase(name))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String shortName() {
        return id.replace("custom-", "");
    }

    public String label() {
        return label;
    }
}
