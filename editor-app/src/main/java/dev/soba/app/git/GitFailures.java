package dev.soba.app.git;

import dev.soba.core.storage.FileErrors;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.jgit.api.errors.CanceledException;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.errors.CheckoutConflictException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.LockFailedException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.NoRemoteRepositoryException;
import org.eclipse.jgit.errors.RepositoryNotFoundException;
import org.eclipse.jgit.errors.RevWalkException;
import org.eclipse.jgit.errors.TransportException;

/** Turns what JGit throws into a message that says what happened and how to mend it. */
final class GitFailures {
    private static final String DAMAGED =
            "The project's .git folder is damaged (%s). The project itself is unharmed. Move that folder away to start again, or clone the project anew.";

    private GitFailures() {}

    interface Work<T> {
        T run() throws IOException, GitAPIException;
    }

    /** A refusal whose message is for the user as it is. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    static Refusal damaged(String detail) {
        return new Refusal(DAMAGED.formatted(detail));
    }

    static <T> T explained(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (IOException | GitAPIException | JGitInternalException | RevWalkException failure) {
            throw new IOException(describe(failure), failure);
        }
    }

    private static String describe(Exception failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        String words = causes.stream()
                .map(cause -> String.valueOf(cause.getMessage()))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        for (Throwable cause : causes) {
            if (cause instanceof Refusal || cause instanceof UnreadableProjectException) {
                return String.valueOf(cause.getMessage());
            } else if (cause instanceof CanceledException) {
                return "Cancelled.";
            } else if (cause instanceof UnknownHostException
                    || cause instanceof ConnectException
                    || cause instanceof NoRouteToHostException
                    || cause instanceof SocketTimeoutException) {
                return "The server cannot be reached. Check your connection and the remote's address. Your commits are safe on this computer.";
            } else if (cause instanceof SSLException) {
                return "The server's certificate is not trusted, so nothing was sent. Check the remote's address.";
            } else if (cause instanceof NoRemoteRepositoryException) {
                return "There is no repository at that address, or your account may not see it.";
            } else if (cause instanceof LockFailedException) {
                return "Another program is using the repository, or the folder is read-only. If no git program is running, delete .git/index.lock.";
            } else if (cause instanceof CheckoutConflictException conflict) {
                return "That would overwrite work that is not committed, in %s. Nothing was changed."
                        .formatted(String.join(", ", conflict.getConflictingFiles()));
            } else if (cause instanceof FileSystemException file) {
                return FileErrors.describe(file);
            } else if ((cause instanceof CorruptObjectException
                            || cause instanceof MissingObjectException
                            || cause instanceof ConfigInvalidException
                            || cause instanceof RepositoryNotFoundException)
                    && causes.stream().noneMatch(TransportException.class::isInstance)) {
                return DAMAGED.formatted(cause.getMessage());
            }
        }
        if (words.matches("(?s).*(not authorized|not permitted|authentication is required).*")) {
            return "The server refused your log-in. Check that the token has not expired, and that it may read and write this repository.";
        }
        if (words.matches("(?s).*(cannot log in|no keys found|no more authentication methods).*")) {
            return "The server refused your SSH key. Add your public key to your account there, or use the https address with a token.";
        }
        if (words.contains("server key did not validate")) {
            return "The server's SSH key is not trusted, or is not the one in your known_hosts file, so nothing was sent.";
        }
        if (words.matches("(?s).*(permission denied|read-only|creating directories.*failed).*")) {
            return "Git may not write in the project's folder. Move the project to a folder of your own.";
        }
        return "Git could not do that: " + causes.get(causes.size() - 1).getMessage();
    }
}
