package dev.soba.target.compile;

import dev.soba.core.analysis.LocalChange;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.nodes.script.ScriptSyntax;
import dev.soba.core.project.Project;
import java.util.List;

/** Compiles projects. It is safe to use from any thread, and worth keeping: it remembers the scripts that it has checked. */
public final class AppCompiler {
    private final Catalogue catalogue;
    private final ScriptSyntax syntax = new ScriptSyntax();

    public AppCompiler(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** For an export: with only the runtime code that the project uses. */
    public CompiledApp compile(Project project) {
        return compile(project, Part.wholeOf(project));
    }

    /** The same, for some of the components. */
    public CompiledApp compile(Project project, Part part) {
        return new Compilation(new ProjectPorts(catalogue, project), syntax, new Library(), false).run(part);
    }

    /** What compiling finds at the nodes that a change has affected. */
    public List<Problem> problemsAt(Project project, LocalChange change) {
        return new Compilation(new ProjectPorts(catalogue, project), syntax, new Library(), false).problemsAt(change);
    }

    public Catalogue catalogue() {
        return catalogue;
    }
}
