package dev.soba.target.compile;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import java.util.List;

/** A project as the runtime reads it. Linking, the larger part of the work, waits until a script is asked for. */
public final class CompiledApp {
    private static final Symbol IN_PAGE = new Symbol("dom/stage", "start");

    private final String description;
    private final Library library;
    private final boolean showsMaterialIcons;
    private final List<Problem> problems;

    CompiledApp(String description, Library library, boolean showsMaterialIcons, List<Problem> problems) {
        this.description = description;
        this.library = library;
        this.showsMaterialIcons = showsMaterialIcons;
        this.problems = List.copyOf(problems);
    }

    /** A JavaScript literal of the {@code AppSpec} in {@code engine/spec.ts}. */
    public String description() {
        return description;
    }

    /** The whole app as one classic script, which draws it in the page's body. */
    public String script() {
        return script(IN_PAGE);
    }

    /** The same, started by another function of the app's description and library. */
    public String script(Symbol entry) {
        return library.link(entry, description);
    }

    public boolean showsMaterialIcons() {
        return showsMaterialIcons;
    }

    /** What only compiling finds, such as syntax errors. */
    public List<Problem> problems() {
        return problems;
    }
}
