package dev.soba.core.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;

/** Knows by their looks the keys that lift a service's access rules. Many, such as Parse's master key, have no such looks. */
public final class SecretKeys {
    /** The id of PocketBase's collection of superusers is the same in every installation. */
    private static final String SUPERUSERS = "pbc_3142635823";

    private SecretKeys() {}

    /** What kind of secret a key is, such as “a Supabase secret key”. */
    public static Optional<String> recognise(String key) {
        String bare = key.strip().replaceFirst("(?i)^Bearer\\s+", "");
        JsonNode claims = claimsOf(bare);
        if (bare.startsWith("sb_secret_") || claims.path("role").asText().equals("service_role")) {
            return Optional.of("a Supabase secret key");
        }
        if (claims.path("type").asText().equals("admin")
                || claims.path("collectionId").asText().equals(SUPERUSERS)) {
            return Optional.of("the token of a PocketBase superuser");
        }
        if (claims.path("admin_access").asBoolean()) {
            return Optional.of("the token of a Directus administrator");
        }
        if (bare.startsWith("ya29.") || bare.startsWith("sbp_")) {
            return Optional.of("the access token of an account");
        }
        return bare.contains("PRIVATE KEY") ? Optional.of("a private key") : Optional.empty();
    }

    /** Also knows the headers in which only a secret is sent. */
    public static Optional<String> recogniseIn(OutsideBackend backend) {
        boolean isAdminHeader = backend.authMethod() == AuthMethod.API_KEY
                && backend.auth()
                        .text("header")
                        .filter(header -> header.matches("(?i).*(master-key|maintenance-key|admin-secret).*"))
                        .isPresent();
        return backend.key().flatMap(key -> isAdminHeader ? Optional.of("an admin key") : recognise(key));
    }

    private static JsonNode claimsOf(String token) {
        String[] parts = token.split("\\.", -1);
        try {
            return parts.length == 3
                    ? new ObjectMapper().readTree(Base64.getUrlDecoder().decode(parts[1]))
                    : Json.MISSING;
        } catch (IOException | IllegalArgumentException noToken) {
            return Json.MISSING;
        }
    }
}
