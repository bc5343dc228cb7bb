package dev.soba.backend.postgres;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** A database's URL as hosting services give it. No message repeats it, as it holds a password. */
final class DatabaseAddress {
    private static final String FORM = "postgresql://user:password@host:5432/database";
    private static final String HOST = "(?:[\\w.-]+|\\[[\\w:.]+])(?::\\d{1,5})?";
    private static final Pattern URL = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:/?#]*)(?::(?<password>[^/?#]*))?@)?"
            + "(?<hosts>" + HOST + "(?:," + HOST + ")*)"
            + "(?:/(?<database>[^/?#@]*))?"
            + "(?:\\?(?<options>\\w+=[^&]*(?:&\\w+=[^&]*)*)?)?");

    /** The driver has its own names for some of libpq's options. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "application_name", "ApplicationName",
            "channel_binding", "channelBinding",
            "connect_timeout", "connectTimeout",
            "schema", "currentSchema");

    private static final int CONNECT_TIMEOUT_IN_SECONDS = 5;

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final String place;

    private DatabaseAddress(Matcher url) throws IOException {
        String hosts = url.group("hosts");
        String user = decoded(url.group("user"));
        String database = decoded(url.group("database"));
        place = database.isEmpty() ? hosts : hosts + "/" + database;
        if (Pattern.compile(":(\\d+)(,|$)")
                .matcher(hosts)
                .results()
                .mapToInt(port -> Integer.parseInt(port.group(1)))
                .anyMatch(port -> port < 1 || port > 65535)) {
            throw malformed();
        }
        source.setUrl("jdbc:postgresql://" + hosts + "/");
        source.setDatabaseName(database.isEmpty() ? user : database);
        source.setUser(user.isEmpty() ? null : user);
        source.setPassword(url.group("password") == null ? null : decoded(url.group("password")));
        source.setCurrentSchema("soba");
        source.setApplicationName("Soba");
        source.setConnectTimeout(CONNECT_TIMEOUT_IN_SECONDS);
        source.setLoginTimeout(2 * CONNECT_TIMEOUT_IN_SECONDS);
        source.setTcpKeepAlive(true);
        // The detail of an error may quote a record.
        source.setLogServerErrorDetail(false);
        for (String option :
                Objects.requireNonNullElse(url.group("options"), "").split("&", -1)) {
            if (!option.isEmpty()) {
                set(option.substring(0, option.indexOf('=')), decoded(option.substring(option.indexOf('=') + 1)));
            }
        }
        if (!schema().matches("[a-z][a-z0-9_]{0,62}")) {
            throw new IOException("The name of the database's schema may have only a to z, digits and “_”.");
        }
    }

    static DatabaseAddress of(String url) throws IOException {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw malformed();
        }
        return new DatabaseAddress(parts);
    }

    private static IOException malformed() {
        return new IOException("The database's address must look like " + FORM
                + ". In the password, write “/” as %2F, “?” as %3F, “#” as %23 and “%” as %25.");
    }

    private void set(String name, String value) throws IOException {
        PGProperty property = PGProperty.forName(SPELLINGS.getOrDefault(name, name));
        if (property == null) {
            // Passing over a misspelt “sslmode” would send the data in the clear.
            throw new IOException("The database's address has the unknown option “%s”. Remove it.".formatted(name));
        }
        source.setProperty(property, value);
    }

    private static String decoded(@Nullable String part) throws IOException {
        try {
            return part == null ? "" : URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException quotesThePart) {
            throw malformed();
        }
    }

    PGSimpleDataSource source() {
        return source;
    }

    /** The schema that holds all of Soba's tables, and nothing else. */
    String schema() {
        return String.valueOf(source.getCurrentSchema());
    }

    /** The host and the database. */
    @Override
    public String toString() {
        return place;
    }
}
