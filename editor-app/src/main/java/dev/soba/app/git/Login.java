package dev.soba.app.git;

import dev.soba.app.git.GitFailures.Refusal;
import dev.soba.core.secrets.SecretStore;
import dev.soba.core.storage.FileErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.TransportCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;

/** How the user gets into a server: over HTTPS with a token from the secret store, and over SSH with their own keys. */
public record Login(SecretStore secrets, Questions questions, Path userHome) {
    private static final int PATIENCE_SECONDS = 30;

    /** Of a server's token in the secret store. */
    public static String secretName(String host, int port) {
        return "git/" + host.toLowerCase(Locale.ROOT) + (port > 0 ? ":" + port : "");
    }

    public static String whereKept(boolean isEncrypted) {
        return isEncrypted
                ? "It is kept in your system's keychain."
                : "It is kept in a file that only you can read, and is not encrypted.";
    }

    /** Runs a transfer, and keeps a token that was typed for it if it succeeds. */
    <T> T run(TransportCommand<?, T> command, Progress progress) throws IOException, GitAPIException {
        Credentials credentials = new Credentials();
        File home = userHome.toFile();
        try (SshdSessionFactory ssh = new SshdSessionFactoryBuilder()
                .setHomeDirectory(home)
                .setSshDirectory(new File(home, ".ssh"))
                .build(null)) {
            command.setCredentialsProvider(credentials);
            command.setTimeout(PATIENCE_SECONDS);
            command.setTransportConfigCallback(transport -> {
                if (transport instanceof SshTransport overSsh) {
                    overSsh.setSshSessionFactory(ssh);
                }
            });
            T result = command.call();
            for (Map.Entry<String, String> token : credentials.typed.entrySet()) {
                secrets.put(token.getKey(), token.getValue());
            }
            return result;
        } catch (GitAPIException | RuntimeException failure) {
            if (progress.isCancelled() || !credentials.objection.isEmpty()) {
                throw new Refusal(progress.isCancelled() ? "Cancelled." : credentials.objection);
            }
            throw failure;
        }
    }

    private final class Credentials extends CredentialsProvider {
        private final Map<String, String> typed = new HashMap<>();
        private final Set<URIish> trusted = new HashSet<>();
        private boolean wasRefused;
        private boolean wasGiven;
        private String objection = "";

        @Override
        public boolean isInteractive() {
            return true;
        }

        @Override
        public boolean supports(CredentialItem... items) {
            return true;
        }

        /** Comes before each attempt but the first. */
        @Override
        public void reset(URIish uri) {
            wasRefused = wasGiven;
        }

        @Override
        public boolean get(URIish uri, CredentialItem... items) {
            String message = Stream.of(items)
                    .filter(item -> item instanceof CredentialItem.InformationalMessage)
                    .map(CredentialItem::getPromptText)
                    .collect(Collectors.joining("\n"));
            boolean overHttp = String.valueOf(uri.getScheme()).startsWith("http");
            for (CredentialItem item : items) {
                if (item instanceof CredentialItem.Username user) {
                    user.setValue(Objects.requireNonNullElse(uri.getUser(), "x-access-token"));
                } else if (item instanceof CredentialItem.Password password) {
                    Optional<String> secret = overHttp
                            ? tokenFor(uri)
                            : questions.passphrase(message.isEmpty() ? item.getPromptText() : message);
                    if (secret.isEmpty()) {
                        return false;
                    }
                    password.setValue(secret.get().toCharArray());
                } else if (item instanceof CredentialItem.YesNoType question) {
                    // Over HTTPS the question is whether to go on without checking the certificate.
                    boolean isAboutKnownHosts = uri.getHost() == null || trusted.contains(uri);
                    question.setValue(!overHttp && (isAboutKnownHosts || questions.trusts(message)));
                    if (!question.getValue()) {
                        return false;
                    }
                    trusted.add(uri); // What follows is only whether to note the key in known_hosts.
                }
            }
            return true;
        }

        private Optional<String> tokenFor(URIish uri) {
            if (uri.getScheme().equals("http") && !uri.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
                objection =
                        "That address is plain http, where anyone on the way could read your token. Use its https address.";
                return Optional.empty();
            }
            String name = secretName(uri.getHost(), uri.getPort());
            try {
                Optional<String> known = wasRefused
                        ? Optional.empty()
                        : typed.containsKey(name) ? Optional.of(typed.get(name)) : secrets.get(name);
                Optional<String> token = known.or(() -> questions.token(uri.getHost(), wasRefused));
                token.filter(any -> known.isEmpty()).ifPresent(fresh -> typed.put(name, fresh));
                wasGiven = token.isPresent();
                wasRefused = false;
                return token;
            } catch (IOException unreadable) {
                objection = "Your token could not be read. " + FileErrors.describe(unreadable);
                return Optional.empty();
            }
        }
    }
}
