package dev.soba.target.preview;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.project.Project;
import java.util.Map;

/** What a preview puts around the app for one target. */
public interface PreviewSite {
    String FRONT_PAGE = "index.html";

    /** The function that the app's script calls, in whichever page loads it. */
    Symbol entry();

    /** Puts something around each script that holds users' code, without moving its lines. */
    default String enclose(String script) {
        return script;
    }

    /** The HTML by file name, with a {@link #FRONT_PAGE}. When any of it changes, the preview starts again. */
    Map<String, String> pagesOf(Project project);
}
