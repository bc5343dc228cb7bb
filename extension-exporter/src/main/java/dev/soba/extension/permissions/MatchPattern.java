package dev.soba.extension.permissions;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A set of addresses as a manifest names it, such as {@code https://*.example.com/*}. */
public record MatchPattern(String text) {
    private static final String ALL = "<all_urls>";
    private static final int HIGHEST_PORT = 65535;
    private static final Pattern PARTS =
            Pattern.compile("(?<scheme>[^:/]*)://(?<host>\\[[^]/]*]|[^/:]*)(?::(?<port>[^/]*))?(?<path>/.*)?");
    private static final Pattern HOST =
            Pattern.compile("\\*|(\\*\\.)?[\\p{L}\\p{N}_-][\\p{L}\\p{N}_.-]*|\\[[\\p{XDigit}:.]+]");
    /** Every host, or every host of a top-level domain. */
    private static final Pattern BROAD = Pattern.compile(ALL + "|[^:]*://\\*(\\.(?!localhost)[^./:]+)?[:/].*");

    /** Why the browser would refuse it, and how to mend it. */
    public Optional<String> fault(boolean forFirefox) {
        if (text.equals(ALL)) {
            return Optional.empty();
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return Optional.of("Write it with a scheme and a path, as in https://example.com/*.");
        }
        String scheme = parts.group("scheme");
        String port = parts.group("port");
        if (!scheme.matches("\\*|https?|file")) {
            return Optional.of("Start it with https://, http://, *:// or file://.");
        }
        if (!scheme.equals("file") && !HOST.matcher(parts.group("host")).matches()) {
            return Optional.of("Its host must be a name, a name after “*.”, or “*” alone.");
        }
        if (parts.group("path") == null) {
            return Optional.of("End it with a path, such as /*.");
        }
        return port == null ? Optional.empty() : faultOfPort(port, scheme, forFirefox);
    }

    public boolean isBroad() {
        return BROAD.matcher(text).matches();
    }

    private static Optional<String> faultOfPort(String port, String scheme, boolean forFirefox) {
        if (forFirefox) {
            return Optional.of("Firefox takes no port. Leave it out, which stands for every port.");
        }
        boolean isNumber = port.matches("\\d{1,5}") && Integer.parseInt(port) <= HIGHEST_PORT;
        return port.equals("*") || (isNumber && scheme.startsWith("http"))
                ? Optional.empty()
                : Optional.of("A port is a number up to 65535, and needs http:// or https://.");
    }
}
