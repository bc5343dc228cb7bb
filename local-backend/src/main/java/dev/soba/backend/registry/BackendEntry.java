package dev.soba.backend.registry;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the user's backends.
 *
 * @param port the one that it asks for first
 * @param projects the folders of the projects that used it when they were last open
 */
public record BackendEntry(String id, String name, Instant created, int port, List<String> projects) {
    public BackendEntry {
        projects = List.copyOf(projects);
    }

    BackendEntry withName(String newName) {
        return new BackendEntry(id, newName, created, port, projects);
    }

    BackendEntry withProject(String folder, boolean usesIt) {
        if (projects.contains(folder) == usesIt) {
            return this;
        }
        Stream<String> others = projects.stream().filter(other -> !other.equals(folder));
        return new BackendEntry(
                id, name, created, port, (usesIt ? Stream.concat(others, Stream.of(folder)) : others).toList());
    }
}
