package dev.soba.backend.fromparse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.auth.Tokens;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Transaction;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings files over. No request for one carries a key. */
final class FileCopier {
    private static final int MOST_REDIRECTS = 5;
    private static final String SOURCE = "source";
    private static final Pattern KEYED = Pattern.compile("([0-9a-f]{32})_[^/\\\\]+");

    /** Which of Parse's files is kept under each key. It is noted before the file is written. */
    static final Table TABLE =
            Table.named("_FromParseFile", Column.of(SOURCE, ColumnType.STRING).withUnique(true));

    private final ParseServer server;
    private final BackendData data;

    /** The name of a file here, or else why it is not here. */
    record Outcome(Optional<String> name, boolean isNew, String trouble) {
        static Outcome missing(String trouble) {
            return new Outcome(Optional.empty(), false, trouble);
        }
    }

    FileCopier(ParseServer server, BackendData data) {
        this.server = server;
        this.data = data;
    }

    static String nameOf(JsonNode file) {
        return file.path("name").asText("");
    }

    long count() {
        return data.store().read(snapshot -> snapshot.find(TABLE.name(), Query.where(Filter.EVERYTHING))).stream()
                .filter(claim -> data.uploads().has(Managed.idOf(claim)))
                .count();
    }

    Outcome copy(JsonNode file) throws IOException {
        String name = nameOf(file);
        String key = data.store().write(transaction -> keyFor(transaction, name));
        Optional<String> local = Optional.of(key + "_"
                + (name.startsWith(key + "_") ? name.substring(key.length() + 1) : name).replaceAll("[/\\\\]", "_"));
        if (data.uploads().has(key)) {
            return new Outcome(local, false, "");
        }
        List<URI> addresses = Stream.concat(
                        Stream.of(server.addressOfFile(name)),
                        resolved(server.addressOfFile(name), file.path("url").asText("")).stream())
                .distinct()
                .toList();
        String trouble = "The server does not have it.";
        for (URI address : addresses) {
            try {
                Optional<byte[]> content = download(address, MOST_REDIRECTS);
                if (content.isPresent()) {
                    data.uploads().restore(key, new ByteArrayInputStream(content.get()));
                    return new Outcome(local, true, "");
                }
            } catch (Fetcher.TooLarge tooLarge) {
                return Outcome.missing(String.valueOf(tooLarge.getMessage()));
            } catch (Throttled busy) {
                throw busy;
            } catch (IOException failure) {
                server.config(); // If the connection is gone, the file is not to blame, and this ends the run.
                trouble = String.valueOf(failure.getMessage());
            }
        }
        return Outcome.missing(trouble);
    }

    /** Parse's names mostly start with a key such as the backend's own, and then they stay the same. */
    private String keyFor(Transaction transaction, String name) {
        return transaction
                .first(TABLE.name(), Filter.equalTo(SOURCE, name))
                .map(Managed::idOf)
                .orElseGet(() -> {
                    Matcher own = KEYED.matcher(name);
                    String key = own.matches()
                                    && transaction
                                            .get(TABLE.name(), own.group(1))
                                            .isEmpty()
                                    && !data.uploads().has(own.group(1))
                            ? own.group(1)
                            : Tokens.random();
                    transaction.insert(
                            TABLE.name(),
                            Managed.newRecord(key, data.clock().instant()).put(SOURCE, name));
                    return key;
                });
    }

    private Optional<byte[]> download(URI address, int redirectsLeft) throws IOException {
        if (!mayAsk(address)) {
            throw new IOException("The server does not have it, and its address is not a public https one.");
        }
        HttpResponse<byte[]> answer = server.fetcher().get(address, Map.of(), Uploads.LARGEST_IN_MEGABYTES);
        int status = answer.statusCode();
        Optional<URI> next = answer.headers().firstValue("Location").flatMap(place -> resolved(address, place));
        if (status / 100 == 3 && next.isPresent() && redirectsLeft > 0) {
            return download(next.get(), redirectsLeft - 1);
        }
        return switch (status) {
            case 200 -> Optional.of(answer.body());
            case 404, 410 -> Optional.empty();
            case Fetcher.TOO_MANY_REQUESTS -> throw new Throttled(address.getHost());
            default -> throw new IOException("%s answered with status %d.".formatted(address.getHost(), status));
        };
    }

    private static Optional<URI> resolved(URI base, String address) {
        try {
            return Optional.of(base.resolve(address.replace(" ", "%20")))
                    .filter(uri -> !address.isEmpty()
                            && uri.getHost() != null
                            && uri.getPort() <= 65_535
                            && uri.getScheme().matches("(?i)https?"));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** The app's users wrote the addresses inside arrays and objects, which must not lead into this computer's network. */
    private boolean mayAsk(URI address) throws IOException {
        if (address.getHost()
                .equalsIgnoreCase(URI.create(server.link().endpoint()).getHost())) {
            return true;
        }
        try {
            return address.getScheme().equalsIgnoreCase("https")
                    && Stream.of(InetAddress.getAllByName(address.getHost())).noneMatch(FileCopier::isPrivate);
        } catch (UnknownHostException unknown) {
            throw new IOException("%s cannot be found.".formatted(address.getHost()), unknown);
        }
    }

    private static boolean isPrivate(InetAddress host) {
        boolean uniqueLocal = host.getAddress().length == 16 && (host.getAddress()[0] & 0xfe) == 0xfc;
        return uniqueLocal
                || host.isLoopbackAddress()
                || host.isAnyLocalAddress()
                || host.isSiteLocalAddress()
                || host.isLinkLocalAddress();
    }

    /** The file is there and can be had later, so it must not be given up. */
    private static final class Throttled extends IOException {
        private static final long serialVersionUID = 1L;

        Throttled(String host) {
            super("%s gives no more files for now. Try again later.".formatted(host));
        }
    }
}
