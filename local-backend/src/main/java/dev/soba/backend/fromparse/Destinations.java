package dev.soba.backend.fromparse;

import dev.soba.backend.Backend;
import dev.soba.backend.auth.Tokens;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.registry.BackendEntry;
import dev.soba.backend.registry.RunningBackends;
import dev.soba.core.project.BackendLink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The user's backends that were made for the data of one Parse Server. Their ids tell which server that is. */
public record Destinations(RunningBackends backends, BackendLink.Parse source) {
    private static final int ID_PART = 8;

    /** Work on the data of a backend. */
    public interface Work<T> {
        T on(BackendData data) throws IOException;
    }

    public Optional<BackendEntry> latest() throws IOException {
        return backends.registry().all().stream()
                .filter(entry -> entry.id().startsWith(idPrefix()))
                .findFirst();
    }

    /** Makes an empty one, so that a migration meets nobody's data. */
    public BackendEntry create(String projectName) throws IOException {
        Set<String> taken =
                backends.registry().all().stream().map(BackendEntry::name).collect(Collectors.toSet());
        String stem = "%.40s from Parse".formatted(projectName);
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return backends.registry().create(idPrefix() + Tokens.random().substring(0, ID_PART), name);
    }

    public Report reportOf(BackendEntry entry) throws IOException {
        synchronized (backends) { // Undoing the switch stops the backend, which must not happen while it is read.
            return use(entry, Migration::reportOf).orElse(Report.EMPTY);
        }
    }

    /** The backend may be running or not, and stays so. */
    public <T> T use(BackendEntry entry, Work<T> work) throws IOException {
        Optional<Backend> running = backends.runningOne(entry.id());
        if (running.isPresent()) {
            return work.on(running.get().data());
        }
        try (BackendData data = BackendData.open(backends.registry().folderOf(entry))) {
            return work.on(data);
        }
    }

    private String idPrefix() {
        byte[] server = (source.endpoint() + " " + source.appId()).getBytes(StandardCharsets.UTF_8);
        return "parse-" + UUID.nameUUIDFromBytes(server).toString().substring(0, ID_PART) + "-";
    }
}
