package dev.soba.backend.outside;

import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.BackendAddress;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The addresses of outside backends. */
public final class Addresses {
    private static final String FIRESTORE = "https://firestore.googleapis.com/v1/projects/";

    private Addresses() {}

    /**
     * The address to store for what someone typed, or pasted from a service's dashboard or documentation.
     *
     * @throws IOException with a message for that person
     */
    public static String tidy(ServiceKind kind, String typed) throws IOException {
        String text = typed.strip();
        if (kind == ServiceKind.FIREBASE && text.matches("[a-z][a-z0-9-]+")) {
            text = FIRESTORE + text;
        } else if (!text.contains("://")) {
            text = (isNearby(text.replaceFirst("(:\\d+)?([/?#].*)?$", "")) ? "http://" : "https://") + text;
        }
        text = text.replaceFirst(
                        "^https://console\\.firebase\\.google\\.com(?:/u/\\d+)?/project/([\\w-]+).*", FIRESTORE + "$1")
                .replaceFirst(
                        "^https://(?:app\\.)?supabase\\.com(?:/dashboard)?/project/(\\w+).*", "https://$1.supabase.co");
        URI address = webAddress(text.replaceFirst("[?#].*", "")).orElseThrow(() -> notAnAddress(typed));
        if (address.getUserInfo() != null) {
            throw new IOException("Leave the name and password out of the address, which is public in every export.");
        }
        return originOf(address) + tidyPath(kind, address.getRawPath().replaceFirst("/+$", ""));
    }

    private static String tidyPath(ServiceKind kind, String path) throws IOException {
        return switch (kind) {
            case DIRECTUS -> path.replaceFirst("/(admin|items)(/.*)?$", "");
            case SUPABASE -> path.replaceFirst("/(rest|auth|storage)/v1(/.*)?$", "");
            case POCKETBASE -> path.replaceFirst("/(_|api|api/(collections|health).*)$", "");
            case PARSE -> path.replaceFirst("/classes(/.*)?$", "");
            case FIREBASE -> databasePath(path.replace("%28", "(").replace("%29", ")"));
            case REST, GRAPHQL -> path;
        };
    }

    private static String databasePath(String path) throws IOException {
        Matcher parts =
                Pattern.compile("(.*?/projects/[^/]+)(/databases/[^/]+)?(/.*)?").matcher(path);
        if (!parts.matches()) {
            throw new IOException(
                    "Give the id of the Firebase project, such as my-app-1a2b3. It is in the project's settings.");
        }
        return parts.group(1) + Objects.requireNonNullElse(parts.group(2), "/databases/(default)");
    }

    private static boolean isNearby(String host) {
        return host.matches("(?i)(.+\\.)?localhost|\\d+(\\.\\d+){3}|\\[::1]");
    }

    /** Whether others on the network could read what is sent there. */
    public static boolean isExposed(String url) {
        BackendAddress address = new BackendAddress(url, "", Optional.empty());
        return address.isPlainHttp() && !address.isLoopback();
    }

    public static URI parse(String url) throws IOException {
        return webAddress(url).orElseThrow(() -> notAnAddress(url));
    }

    static URI resolve(URI base, String location) throws IOException {
        try {
            return parse(base.resolve(location).toString());
        } catch (IllegalArgumentException malformed) {
            throw notAnAddress(location);
        }
    }

    /** The scheme, host and port. */
    public static String originOf(URI address) {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        boolean isUsual = address.getPort() == -1 || address.getPort() == (scheme.equals("https") ? 443 : 80);
        return scheme + "://" + address.getHost().toLowerCase(Locale.ROOT) + (isUsual ? "" : ":" + address.getPort());
    }

    public static String encoded(String part) {
        return URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static Optional<URI> webAddress(String text) {
        return new BackendAddress(text, "", Optional.empty()).uri().filter(address -> address.getPort() <= 0xFFFF);
    }

    private static IOException notAnAddress(String text) {
        return new IOException(
                "“%s” is not a web address. Write it like https://data.example.com.".formatted(text.strip()));
    }
}
