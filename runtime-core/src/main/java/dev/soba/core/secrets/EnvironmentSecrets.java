package dev.soba.core.secrets;

import java.io.IOException;
import java.util.Locale;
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
        return Optional.ofNullable(environment.get(variableOf(name))).filter(secret -> !secret.isEmpty());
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
        return new IOException("A server takes secrets from its environment. Change " + variableOf(name) + " there.");
    }

    private static String variableOf(String name) {
        return "SOBA_SECRET_" + name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_");
    }
}
