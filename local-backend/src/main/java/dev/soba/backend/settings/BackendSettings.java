package dev.soba.backend.settings;

import dev.soba.backend.refusal.Reason;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the owner of a backend has set.
 *
 * @param origins the sites whose pages may call, such as {@code https://example.com}
 * @param publicUrl the root address that others reach the backend at, for links in mails and to files
 * @param verifiesEmails whether a new e-mail address gets a mail with a link to confirm it
 * @param mail empty to keep all mail in the outbox
 */
public record BackendSettings(
        List<String> origins,
        Optional<URI> publicUrl,
        boolean verifiesEmails,
        Optional<MailSettings> mail,
        HistorySettings history) {
    public static final BackendSettings DEFAULT =
            new BackendSettings(List.of(), Optional.empty(), false, Optional.empty(), HistorySettings.DEFAULT);

    private static final Pattern ADDRESS =
            Pattern.compile("(?<origin>[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?)(/[!-~]*)?");

    public BackendSettings {
        origins = origins.stream().map(BackendSettings::originOf).distinct().toList();
        publicUrl = publicUrl.map(url -> publicUrlOf(url.toString()));
    }

    /** The origin as a browser sends it, of an address as people write it. */
    public static String originOf(String address) {
        Matcher parts = ADDRESS.matcher(address.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw Reason.INVALID_VALUE.because(
                    "“%s” is not the address of a site. Write it like https://example.com.".formatted(address));
        }
        return parts.group("origin").replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    }

    public static URI publicUrlOf(String address) {
        if (!originOf(address).startsWith("http") || !address.strip().matches("[\\w.:/\\[\\]~-]+")) {
            throw Reason.INVALID_VALUE.because(
                    "“%s” is not a backend's address. Write it like https://api.example.com.".formatted(address));
        }
        return URI.create(address.strip().replaceFirst("/+$", ""));
    }

    /** These settings with the origins of the others added, and their public address if they have one. */
    public BackendSettings with(BackendSettings others) {
        if (others.equals(DEFAULT)) {
            return this;
        }
        return withOrigins(
                        Stream.concat(origins.stream(), others.origins.stream()).toList())
                .withPublicUrl(others.publicUrl.or(() -> publicUrl));
    }

    public BackendSettings withOrigins(List<String> changed) {
        return new BackendSettings(changed, publicUrl, verifiesEmails, mail, history);
    }

    public BackendSettings withPublicUrl(Optional<URI> changed) {
        return new BackendSettings(origins, changed, verifiesEmails, mail, history);
    }

    public BackendSettings withVerifiesEmails(boolean changed) {
        return new BackendSettings(origins, publicUrl, changed, mail, history);
    }

    public BackendSettings withMail(Optional<MailSettings> changed) {
        return new BackendSettings(origins, publicUrl, verifiesEmails, changed, history);
    }

    public BackendSettings withHistory(HistorySettings changed) {
        return new BackendSettings(origins, publicUrl, verifiesEmails, mail, changed);
    }
}
