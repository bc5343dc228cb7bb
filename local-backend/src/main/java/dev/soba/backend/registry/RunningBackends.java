package dev.soba.backend.registry;

import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.settings.MailSettings;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;

/** The backends that this process serves. Everything here is slow, and safe to call from any thread. */
public final class RunningBackends implements AutoCloseable {
    private static final int PORTS_TRIED = 50;
    private static final int HIGHEST_PORT = 65_535;

    /** A keychain cannot list its entries, so this one names a backend's others. No workflow can ask for it. */
    private static final String SECRET_NAMES = ".names";

    private final BackendRegistry registry;
    private final SecretStore secrets;
    private final Map<String, Backend> running = new HashMap<>();
    private boolean closed;

    public RunningBackends(BackendRegistry registry, SecretStore secrets) {
        this.registry = registry;
        this.secrets = secrets;
    }

    public BackendRegistry registry() {
        return registry;
    }

    /** Starts it on its port, or else on the next free one. One that runs already stays as it is. */
    public synchronized Backend start(BackendEntry entry) throws IOException {
        if (closed) {
            throw new IOException("Soba is closing.");
        }
        Backend backend = running.get(entry.id());
        if (backend == null) {
            backend = startOnFreePort(registry.register(entry));
            running.put(entry.id(), backend);
        }
        return backend;
    }

    /** Returns once the data folder is free again. */
    public synchronized void stop(String id) {
        Optional.ofNullable(running.remove(id)).ifPresent(Backend::close);
    }

    public synchronized void delete(String id) throws IOException {
        stop(id);

        registry.delete(id);
        for (String name : secretNames(id)) {
            secrets.remove(secretOf(id, name));
        }
        secrets.remove(secretOf(id, MailSettings.PASSWORD_SECRET));
        secrets.remove(secretOf(id, SECRET_NAMES));
    }

    /** An empty value removes the stored one. */
    public void setSecret(String id, String name, String value) throws IOException {
        if (value.isEmpty()) {
            secrets.remove(secretOf(id, name));
        } else {
            Set<String> names = secretNames(id);
            if (names.add(name)) {
                secrets.put(secretOf(id, SECRET_NAMES), String.join(" ", names));
            }
            secrets.put(secretOf(id, name), value);
        }
        runningOne(id).ifPresent(backend -> backend.workflows().secretChanged(name));
    }

    public boolean hasSecret(String id, String name) {
        return secret(id, name).isPresent();
    }

    public boolean encryptsSecrets() {
        return secrets.isEncrypted();
    }

    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(running.keySet()).forEach(this::stop);
    }

    public synchronized Optional<Backend> runningOne(String id) {
        return Optional.ofNullable(running.get(id));
    }

    private Set<String> secretNames(String id) throws IOException {
        return secrets.get(secretOf(id, SECRET_NAMES)).stream()
                .flatMap(names -> Arrays.stream(names.split(" ")))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Backend startOnFreePort(BackendEntry entry) throws IOException {
        for (int port = entry.port(); port <= Math.min(entry.port() + PORTS_TRIED, HIGHEST_PORT); port++) {
            try {
                // A failed start opens and closes the database, which takes far longer than this.
                new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
                return startOn(port, entry);
            } catch (BindException taken) {
                LoggerFactory.getLogger(RunningBackends.class).debug("Port {} is taken", port);
            }
        }
        return startOn(Backend.ANY_PORT, entry);
    }

    private Backend startOn(int port, BackendEntry entry) throws IOException {
        return Backend.start(
                registry.folderOf(entry.id()),
                ServerOptions.onPort(port).withName(entry.name()).withSecrets(name -> secret(entry.id(), name)));
    }

    private Optional<String> secret(String id, String name) {
        try {
            return secrets.get(name.startsWith(OutsideBackend.SECRETS) ? name : secretOf(id, name));
        } catch (IOException unreadable) {
            LoggerFactory.getLogger(RunningBackends.class).warn("A secret cannot be read: {}", unreadable.getMessage());
            return Optional.empty();
        }
    }

    private static String secretOf(String id, String name) {
        return "backend/" + id + "/" + name;
    }
}
