package dev.soba.target.compile;

import dev.soba.core.analysis.LocalChange;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.nodes.script.ScriptSyntax;
import dev.soba.core.project.Project;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compiles one version of a project after another for the preview, and does again only what a change has affected. */
public final class LiveCompiler {
    private final Catalogue catalogue;
    private final ScriptSyntax syntax = new ScriptSyntax();
    private @Nullable Compilation last;

    public LiveCompiler(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Nodes keep their ids, and all runtime code is there for the edits to come. For one thread at a time. */
    public CompiledApp compile(Project project) {
        ProjectPorts ports = new ProjectPorts(catalogue, project);
        Optional<Compilation> earlier = Optional.ofNullable(last);
        last = null; // One that fails is nothing to build on.
        Compilation next = earlier.flatMap(
                        done -> LocalChange.between(done.ports, ports).map(change -> done.after(change, ports)))
                .orElseGet(() -> new Compilation(ports, syntax, Library.complete(catalogue), true));
        CompiledApp app = next.run(Part.wholeOf(project));
        last = next;
        return app;
    }
}
