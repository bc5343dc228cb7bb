package dev.soba.backend.registry;

import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.settings.MailSettings;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** The backends that this process serves. Everything here is slow, and safe to call from any thread. */
public final class RunningBackends implements AutoCloseable {
    private static final int PORTS_TRIED = 50;
    private static final int HIGHEST_PORT = 65_535;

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
        secrets.remove(secretOf(id, MailSettings.PASSWORD_SECRET));
    }

    /** An empty password removes the stored one. */
    public void setMailPassword(String id, String password) throws IOException {
        String name = secretOf(id, MailSettings.PASSWORD_SECRET);
        if (password.isEmpty()) {
            secrets.remove(name);
        } else {
            secrets.put(name, password);
        }
    }

    public boolean hasMailPassword(String id) {
        return secret(id, MailSettings.PASSWORD_SECRET).isPresent();
    }

    public boolean encryptsSecrets() {
        return secrets.isEncrypted();
    }

    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(running.keySet()).forEach(this::stop);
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
            return secrets.get(secretOf(id, name));
        } catch (IOException unreadable) {
            LoggerFactory.getLogger(RunningBackends.class).warn("A secret cannot be read: {}", unreadable.getMessage());
            return Optional.empty();
        }
    }

    private static String secretOf(String id, String name) {
        return "backend/" + id + "/" + name;
    }
}
