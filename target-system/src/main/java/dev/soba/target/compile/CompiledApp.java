package dev.soba.target.compile;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import dev.soba.core.outside.CalledBackend;
import java.util.List;

/** A project as the runtime reads it. Linking, the larger part of the work, waits until a script is asked for. */
public final class CompiledApp {
    /** Draws the app in the page's body. */
    public static final Symbol IN_PAGE = new Symbol("dom/stage", "start");

    private final Description description;
    private final Library library;
    private final boolean showsMaterialIcons;
    private final List<CalledBackend> backends;
    private final List<Problem> problems;

    CompiledApp(
            Description description,
            Library library,
            boolean showsMaterialIcons,
            List<CalledBackend> backends,
            List<Problem> problems) {
        this.backends = List.copyOf(backends);
        this.description = description;
        this.library = library;
        this.showsMaterialIcons = showsMaterialIcons;
        this.problems = List.copyOf(problems);
    }

    /** A JavaScript literal of the {@code AppSpec} in {@code engine/spec.ts}. */
    public String description() {
        return description.literal();
    }

    /** A JavaScript function that makes this app's description out of an earlier one's. */
    public String descriptionFrom(CompiledApp earlier) {
        return description.functionOf(earlier.description);
    }

    public boolean hasDescriptionOf(CompiledApp other) {
        return description.saysTheSameAs(other.description);
    }

    /** The whole app as one classic script, which draws it in the page's body. */
    public String script() {
        return script(IN_PAGE);
    }

    /** The same, started by another function of the app's description and library. */
    public String script(Symbol entry) {
        return script(entry, Target.WEB);
    }

    /** The same, with the code that its nodes need on one target. */
    public String script(Symbol entry, Target target) {
        return library.link(entry, description(), library.adaptersFor(target));
    }

    /** For a page of its own that reaches its backend, if it has one, by a {@code backendPlatform} of the target. */
    public String scriptCallingThrough(Symbol platform) {
        return scriptCallingThrough(platform, IN_PAGE);
    }

    public String scriptCallingThrough(Symbol platform, Symbol entry) {
        return library.link(entry, description(), backends.isEmpty() ? List.of() : List.of(platform));
    }

    /** A script with no app, which calls one function of the runtime with a text. */
    public static String standalone(Symbol function, String argument) {
        Linker linker = new Linker();
        String call = linker.reference(function) + "(" + JavaScript.literal(Json.of(argument)) + ")";
        return "(()=>{\"use strict\";\n" + linker.modules() + call + "})();\n";
    }

    /** The backends that its nodes or scripts call. */
    public List<CalledBackend> backends() {
        return backends;
    }

    public boolean showsMaterialIcons() {
        return showsMaterialIcons;
    }

    /** What only compiling finds, such as syntax errors. */
    public List<Problem> problems() {
        return problems;
    }
}
