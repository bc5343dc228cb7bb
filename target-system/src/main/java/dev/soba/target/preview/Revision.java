package dev.soba.target.preview;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Component;
import dev.soba.core.project.Project;
import dev.soba.target.compile.CompiledApp;
import dev.soba.target.page.MaterialIcons;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One version of the project as pages get it.
 *
 * @param page changes when running pages have to start again
 * @param earlier the apps of the revisions before, the latest first
 */
record Revision(
        long number,
        long page,
        Map<String, String> pages,
        PreviewSite site,
        String root,
        String backend,
        CompiledApp app,
        List<CompiledApp> earlier) {
    private static final int REMEMBERED = 4;

    /** Its numbers start from the time, so that a page left open from an earlier server never takes them for its own. */
    static Revision first(Project project, CompiledApp app) {
        long now = System.currentTimeMillis();
        PreviewSite site = new SinglePage();
        return new Revision(now, now, site.pagesOf(project), site, rootOf(project), backendOf(project), app, List.of());
    }

    /** This same revision if nothing changed that a page can see. */
    Revision next(Project project, PreviewSite nextSite, CompiledApp nextApp) {
        Map<String, String> nextPages = nextSite.pagesOf(project);
        String nextRoot = rootOf(project);
        String nextBackend = backendOf(project);
        boolean restarts = !nextPages.equals(pages)
                || !nextRoot.equals(root)
                || (!nextBackend.equals(backend)
                        && !(app.backends().isEmpty() && nextApp.backends().isEmpty()));
        if (!restarts && nextBackend.equals(backend) && nextApp.hasDescriptionOf(app)) {
            return this;
        }
        return new Revision(
                number + 1,
                restarts ? page + 1 : page,
                nextPages,
                nextSite,
                nextRoot,
                nextBackend,
                nextApp,
                Stream.concat(Stream.of(app), earlier.stream())
                        .limit(REMEMBERED)
                        .toList());
    }

    Revision restarted() {
        return new Revision(number + 1, page + 1, pages, site, root, backend, app, List.of());
    }

    String script() throws IOException {
        String glyphs = new ObjectMapper().writeValueAsString(MaterialIcons.glyphs());
        return "var sobaRevision=" + stamp() + ",sobaIconGlyphs=" + glyphs + ";\n"
                + site.enclose(app.script(site.entry()));
    }

    /** A page that shows a recent revision gets only what differs from that. */
    String updateFrom(long shown) {
        long behind = number - shown;
        String change = behind >= 1 && behind <= earlier.size()
                ? app.descriptionFrom(earlier.get((int) behind - 1)) + "," + shown
                : "()=>(" + app.description() + ")";
        return site.enclose(
                "dispatchEvent(new CustomEvent(\"soba-update\",{detail:[" + stamp() + "," + change + "]}));\n");
    }

    private String stamp() {
        return "{number:" + number + ",page:" + page + "}";
    }

    /** An address that the editor gives says that the backend now runs, even where the app already looked for it. */
    private static String backendOf(Project project) {
        return BackendAddress.of(project) + " " + BackendAddress.givenIn(project) + " "
                + OutsideBackends.of(project).fields().hashCode();
    }

    /** What the outermost box and the routers were started with. */
    private static String rootOf(Project project) {
        return project.rootComponent().map(Component::name).orElse("") + project.settings();
    }
}
