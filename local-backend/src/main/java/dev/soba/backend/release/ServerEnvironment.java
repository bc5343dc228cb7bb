package dev.soba.backend.release;

import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.records.Mode;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.settings.MailSettings;
import dev.soba.backend.workflow.Workflows;
import dev.soba.core.secrets.SecretStore;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The settings of an exported server. A value that cannot be used is an {@link IllegalArgumentException} that names its variable. */
record ServerEnvironment(Map<String, String> variables) {
    private static final int HIGHEST_PORT = 65_535;
    private static final int SHORTEST_KEY = 16;

    Path dataFolder(Path home) {
        return read("SOBA_DATA", Path::of).orElse(home.resolve("data"));
    }

    String logLevel() {
        return read(
                        "SOBA_LOG_LEVEL",
                        level -> matching(
                                level.toUpperCase(Locale.ROOT), "ERROR|WARN|INFO|DEBUG", "error, warn, info or debug"))
                .orElse("INFO");
    }

    /** A program that starts the server can end it by closing its input, which also happens when that program dies. */
    boolean endsWithInput() {
        return text("SOBA_ENDS_WITH_INPUT").isPresent();
    }

    ServerOptions options() {
        BackendSettings given = BackendSettings.DEFAULT
                .withOrigins(read(
                                "SOBA_ORIGINS",
                                list -> Stream.of(list.split("[,\\s]+"))
                                        .map(BackendSettings::originOf)
                                        .toList())
                        .orElse(List.of()))
                .withPublicUrl(publicUrl());
        Optional<MailSettings> mail = mail();
        Optional<Boolean> verifies =
                read("SOBA_VERIFY_EMAILS", flag -> Boolean.valueOf(matching(flag, "true|false", "true or false")));
        return ServerOptions.onPort(
                        read("PORT", port -> number(port, 0, HIGHEST_PORT)).orElse(Backend.DEFAULT_PORT))
                .withHost(text("SOBA_HOST").orElse(ServerOptions.LOOPBACK))
                .withMode(Mode.PRODUCTION)
                .withDatabase(database())
                .withAdminKey(text("SOBA_ADMIN_KEY"))
                .withRunTimeout(read("SOBA_RUN_TIMEOUT", seconds -> Duration.ofSeconds(number(seconds, 1, 86_400)))
                        .orElse(Workflows.DEFAULT_TIMEOUT))
                .withOverrides(stored -> stored.with(given)
                        .withMail(mail.or(stored::mail))
                        .withVerifiesEmails(verifies.orElse(stored.verifiesEmails())))
                .withSecrets(name -> text(SecretStore.variableOf(name)));
    }

    private Optional<String> database() {
        Optional<String> address = text("SOBA_DATABASE_URL").or(() -> text("DATABASE_URL"));
        if (address.isEmpty() && text("SOBA_NEEDS_DATABASE").isPresent()) {
            throw new IllegalArgumentException(
                    "Set DATABASE_URL to a PostgreSQL database. On this host's own disk, the next deployment would lose the data.");
        }
        return address;
    }

    boolean hasWeakKey() {
        return text("SOBA_ADMIN_KEY").filter(key -> key.length() < SHORTEST_KEY).isPresent();
    }

    /** The three hosting services each say under which name they serve the app. */
    private Optional<URI> publicUrl() {
        return read("SOBA_PUBLIC_URL", BackendSettings::publicUrlOf)
                .or(() -> read("RENDER_EXTERNAL_URL", BackendSettings::publicUrlOf))
                .or(() -> read("RAILWAY_PUBLIC_DOMAIN", host -> BackendSettings.publicUrlOf("https://" + host)))
                .or(() -> read("FLY_APP_NAME", app -> BackendSettings.publicUrlOf("https://" + app + ".fly.dev")));
    }

    private Optional<MailSettings> mail() {
        MailSettings.Security security = read(
                        "SOBA_SMTP_SECURITY",
                        name -> MailSettings.Security.valueOf(
                                matching(name.toUpperCase(Locale.ROOT), "STARTTLS|TLS|NONE", "starttls, tls or none")))
                .orElse(MailSettings.Security.STARTTLS);
        int port = read("SOBA_SMTP_PORT", text -> number(text, 1, HIGHEST_PORT))
                .orElse(security == MailSettings.Security.TLS ? 465 : 587);
        return text("SOBA_SMTP_HOST")
                .map(host -> new MailSettings(
                        host,
                        port,
                        security,
                        text("SOBA_SMTP_USER").orElse(""),
                        text("SOBA_MAIL_FROM")
                                .filter(from -> from.contains("@"))
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "SOBA_MAIL_FROM must be the sender's address, since SOBA_SMTP_HOST is set."))));
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    private <T> Optional<T> read(String name, Function<String, T> reader) {
        try {
            return text(name).map(String::strip).map(reader);
        } catch (IllegalArgumentException | RefusedException refusal) {
            throw new IllegalArgumentException(name + ": " + refusal.getMessage(), refusal);
        }
    }

    private static int number(String text, int least, int most) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new IllegalArgumentException("“%s” is not a number from %d to %d.".formatted(text, least, most));
        }
        return Integer.parseInt(text);
    }

    private static String matching(String text, String pattern, String inWords) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException("“%s” is not %s.".formatted(text, inWords));
        }
        return text;
    }
}
