package dev.soba.target;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Bundle;
import java.io.IOException;
import java.util.List;

/** Makes the app for one target. Implementations are safe to use from any thread. */
public interface Exporter {
    Target target();

    /** What an export would report, found without making one. */
    List<Problem> problemsOf(Project project, ProjectAssets assets);

    /** The backends that the export would call. */
    List<CalledBackend> backendsOf(Project project, ProjectAssets assets);

    /** What the export would ask its platform for, each with its reasons. */
    default List<Permission> permissionsOf(Project project, ProjectAssets assets) {
        return List.of();
    }

    /** The files of the export, with its problems. {@link BundleWriter} writes them. */
    Bundle bundle(Project project, ProjectAssets assets) throws IOException;
}
