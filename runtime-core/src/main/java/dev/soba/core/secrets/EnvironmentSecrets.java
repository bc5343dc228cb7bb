package dev.soba.core.secrets;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** The secrets that a server was started with. */
final class EnvironmentSecrets implements SecretStore {
    private final Map<String, String> environment;

    EnvironmentSecrets(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(environment.get(SecretStore.variableOf(name)))
                .filter(secret -> !secret.isEmpty());
    }

    @Override
    public void put(String name, String secret) throws IOException {
        throw readOnly(name);
    }

    @Override
    public void remove(String name) throws IOException {
        throw readOnly(name);
    }

    @Override
    public boolean isEncrypted() {
        return false;
    }

    private static IOException readOnly(String name) {
        return new IOException(
                "A server takes secrets from its environment. Change " + SecretStore.variableOf(name) + " there.");
    }
}
