package dev.soba.core.outside;

import dev.soba.core.project.Project;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Which of a backend's addresses is called. A backend's own address is that for development. */
public enum Environment {
    DEVELOPMENT,
    STAGING,
    PRODUCTION;

    public static Optional<Environment> named(String id) {
        return Arrays.stream(values())
                .filter(environment -> environment.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** A copy of the project for one export. */
    public Project chosenIn(Project project) {
        OutsideBackends backends = OutsideBackends.of(project);
        return backends.all().isEmpty()
                ? project
                : backends.withEnvironment(this).storedIn(project);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return name().charAt(0) + id().substring(1);
    }
}
