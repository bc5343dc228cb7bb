package dev.soba.app.git;

import java.util.Optional;

/** What a transfer may have to ask the user. Each call waits for the answer. */
public interface Questions {
    boolean trusts(String warning);

    Optional<String> passphrase(String prompt);

    /** Is told whether a token has just been refused. */
    Optional<String> token(String host, boolean wasRefused);
}
