package dev.soba.app.cli;

import dev.soba.backend.workflow.Workflows;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.storage.FileErrors;
import dev.soba.core.storage.ProjectFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/** Keeps a backend's workflows as a project's file has them. */
final class ServedProject {
    private static final long PAUSE_IN_MILLISECONDS = 250;

    private final ProjectFile file;
    private final Catalogue catalogue;
    private final Workflows workflows;
    private final PrintWriter messages;
    private List<Object> seen = List.of();

    ServedProject(ProjectFile file, Catalogue catalogue, Workflows workflows, PrintWriter messages) {
        this.file = file;
        this.catalogue = catalogue;
        this.workflows = workflows;
        this.messages = messages;
    }

    /** Asks the file system rather than listening to it, which also works on shared and mounted folders. */
    void follow() throws InterruptedException {
        while (true) {
            Thread.sleep(PAUSE_IN_MILLISECONDS);
            if (deployIfChanged()) {
                messages.println("The project changed, and its workflows are loaded again.");
            }
        }
    }

    /** A file that cannot be read leaves the workflows as they were. */
    boolean deployIfChanged() {
        List<Object> present = stamp();
        if (present.equals(seen)) {
            return false;
        }
        seen = present;
        try {
            workflows
                    .deploy(new ProjectPorts(catalogue, file.read()))
                    .forEach(fault -> messages.println("Warning: " + fault));
            return true;
        } catch (IOException unreadable) {
            messages.println("Warning: " + FileErrors.describe(unreadable) + " The workflows stay as they were.");
            return false;
        }
    }

    private List<Object> stamp() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file.path(), BasicFileAttributes.class);
            return List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
        } catch (IOException missing) {
            return List.of("missing");
        }
    }
}
