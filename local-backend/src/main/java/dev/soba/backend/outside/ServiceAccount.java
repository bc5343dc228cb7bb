package dev.soba.backend.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.core.json.Fields;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;

/** The key file of a Google service account. */
record ServiceAccount(Fields file) {
    private static final String SCOPE = "https://www.googleapis.com/auth/cloud-platform";
    private static final Duration LIFE = Duration.ofHours(1);

    /** Gives Google's answer, with {@code access_token} and {@code expires_in}. */
    JsonNode exchange(ServiceClient client) throws IOException {
        String endpoint = member("token_uri");
        AdminLogin.requireSafe(endpoint);
        ServiceClient.Reply reply = client.send(
                "POST",
                endpoint,
                Map.of("Content-Type", "application/x-www-form-urlencoded"),
                "grant_type=" + Addresses.encoded("urn:ietf:params:oauth:grant-type:jwt-bearer") + "&assertion="
                        + assertionFor(endpoint));
        if (!reply.json().hasNonNull("access_token")) {
            throw new IOException(
                    "Google refused the service account (%s). Check this computer's clock, or make a new key."
                            .formatted(reply.reason()));
        }
        return reply.json();
    }

    private String assertionFor(String endpoint) throws IOException {
        long now = Instant.now().getEpochSecond();
        Fields claims = Fields.EMPTY
                .with("iss", member("client_email"))
                .with("scope", SCOPE)
                .with("aud", endpoint)
                .with("iat", JsonNodeFactory.instance.numberNode(now))
                .with("exp", JsonNodeFactory.instance.numberNode(now + LIFE.toSeconds()));
        String unsigned = encoded(Fields.EMPTY.with("alg", "RS256").with("typ", "JWT")) + "." + encoded(claims);
        try {
            byte[] key = Base64.getMimeDecoder().decode(member("private_key").replaceAll("-----[A-Z ]+-----", ""));
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(key)));
            signature.update(unsigned.getBytes(StandardCharsets.UTF_8));
            return unsigned + "." + encoded(signature.sign());
        } catch (GeneralSecurityException | IllegalArgumentException damaged) {
            throw new IOException(
                    "The service account's private key is damaged. Paste the whole key file again.", damaged);
        }
    }

    private String member(String name) throws IOException {
        return file.text(name)
                .orElseThrow(() -> new IOException(
                        "The admin secret is not the whole key file of a service account: it has no “%s”."
                                .formatted(name)));
    }

    private static String encoded(Fields json) {
        return encoded(json.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String encoded(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public String toString() {
        return "ServiceAccount";
    }
}
