package dev.soba.app.schema;

import dev.soba.app.session.EditorSession;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.schema.SchemaName;
import dev.soba.core.schema.Usage;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** The nodes that a change of the schema concerns: those of the open project, if that uses the backend. */
public final class ProjectNodes {
    private final Supplier<Optional<EditorSession>> session;

    public ProjectNodes(Supplier<Optional<EditorSession>> session) {
        this.session = session;
    }

    boolean areKnown() {
        return session.get().isPresent();
    }

    boolean canChange() {
        return session.get().filter(open -> !open.isReadOnly()).isPresent();
    }

    /** The search, in the project as it is now, to be run on any thread. */
    Callable<Usage> searchFor(SchemaName name) {
        Optional<ProjectPorts> ports = session.get().map(open -> new ProjectPorts(open.catalogue(), open.project()));
        return () -> ports.map(known -> Usage.of(known, name)).orElse(Usage.NONE);
    }

    void rename(SchemaName name, String newName) {
        session.get().ifPresent(open -> open.apply(name.renaming(newName)));
    }
}
