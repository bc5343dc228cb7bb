package dev.soba.core.edit;

import dev.soba.core.project.Project;
import java.util.List;

/** Several edits that are undone as one. */
public record Batch(String label, List<Edit> edits) implements Edit {
    public Batch {
        edits = List.copyOf(edits);
    }

    public static Batch of(String label, Edit... edits) {
        return new Batch(label, List.of(edits));
    }

    @Override
    public Project applyTo(Project project) {
        Project result = project;
        for (Edit edit : edits) {
            result = edit.applyTo(result);
        }
        return result;
    }
}
