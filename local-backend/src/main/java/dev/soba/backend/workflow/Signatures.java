package dev.soba.backend.workflow;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Checks the HMAC of a webhook's body, in the spellings of GitHub, Shopify and Stripe. */
record Signatures(String algorithm, String secret, Instant now) {
    private static final Pattern STAMPED = Pattern.compile("t=(\\d{1,12}),(.+)");
    private static final Duration OLDEST_STAMP = Duration.ofMinutes(5);

    boolean accepts(String header, byte[] body) {
        Matcher stamped = STAMPED.matcher(header);
        if (!stamped.matches()) {
            return matches(header.replaceFirst("(?i)^sha\\d+=", ""), sign("", body));
        }
        byte[] expected = sign(stamped.group(1) + ".", body);
        return Duration.between(Instant.ofEpochSecond(Long.parseLong(stamped.group(1))), now)
                                .abs()
                                .compareTo(OLDEST_STAMP)
                        <= 0
                && Arrays.stream(stamped.group(2).split(","))
                        .anyMatch(part -> part.startsWith("v1=") && matches(part.substring("v1=".length()), expected));
    }

    private byte[] sign(String prefix, byte[] body) {
        try {
            Mac mac = Mac.getInstance(
                    switch (algorithm) {
                        case "sha1" -> "HmacSHA1";
                        case "sha512" -> "HmacSHA512";
                        default -> "HmacSHA256";
                    });
            mac.init(new SecretKeySpec(bytes(secret), mac.getAlgorithm()));
            mac.update(bytes(prefix));
            return mac.doFinal(body);
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private static boolean matches(String given, byte[] expected) {
        return MessageDigest.isEqual(
                        bytes(given.toLowerCase(Locale.ROOT)),
                        bytes(HexFormat.of().formatHex(expected)))
                || MessageDigest.isEqual(bytes(given), Base64.getEncoder().encode(expected));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
