package dev.soba.target.preview;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.page.AppPage;
import dev.soba.target.page.MaterialIcons;
import java.io.IOException;

/**
 * One version of the project as pages get it.
 *
 * @param page changes when running pages have to start again
 */
record Revision(long number, long page, String html, String root, CompiledApp app) {
    private static final Symbol LIVE = new Symbol("preview/live", "start");

    /** Its numbers start from the time, so that a page left open from an earlier server never takes them for its own. */
    static Revision first(Project project, CompiledApp app) {
        long now = System.currentTimeMillis();
        return new Revision(now, now, htmlOf(project), rootOf(project), app);
    }

    /** This same revision if nothing changed that a page can see. */
    Revision next(Project project, CompiledApp nextApp) {
        String nextHtml = htmlOf(project);
        String nextRoot = rootOf(project);
        boolean restarts = !nextHtml.equals(html) || !nextRoot.equals(root);
        if (!restarts && nextApp.description().equals(app.description())) {
            return this;
        }
        return new Revision(number + 1, restarts ? page + 1 : page, nextHtml, nextRoot, nextApp);
    }

    Revision restarted() {
        return new Revision(number + 1, page + 1, html, root, app);
    }

    String script() throws IOException {
        String glyphs = new ObjectMapper().writeValueAsString(MaterialIcons.glyphs());
        return "var sobaRevision=" + stamp() + ",sobaIconGlyphs=" + glyphs + ";\n" + app.script(LIVE);
    }

    String update() {
        return "dispatchEvent(new CustomEvent(\"soba-update\",{detail:[" + stamp() + "," + app.description()
                + "]}));\n";
    }

    private String stamp() {
        return "{number:" + number + ",page:" + page + "}";
    }

    private static String htmlOf(Project project) {
        return AppPage.html(project, "/", "", true);
    }

    /** What the outermost box and the routers were started with. */
    private static String rootOf(Project project) {
        return project.rootComponent().map(Component::name).orElse("") + project.settings();
    }
}
