package dev.soba.target.preview;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.project.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a preview puts around the app for one target. */
public interface PreviewSite {
    String FRONT_PAGE = "index.html";

    /** The function that the app's script calls, in whichever page loads it. */
    Symbol entry();

    /** The project as it is to be compiled for this target. */
    Project adapt(Project project);

    /** The folder in which the app's files lie, if its nodes can have any. */
    default Optional<Path> scratchFolder() {
        return Optional.empty();
    }

    /** Puts something around each script that holds users' code, without moving its lines. */
    default String enclose(String script) {
        return script;
    }

    /** The HTML by file name, with a {@link #FRONT_PAGE}. When any of it changes, the preview starts again. */
    Map<String, String> pagesOf(Project project);
}
