package dev.soba.target.preview;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.target.page.AppPage;
import java.util.Map;

/** The app alone in its page. */
public final class SinglePage implements PreviewSite {
    @Override
    public Project adapt(Project project) {
        return ProjectTargets.startingFor(Target.WEB, project);
    }

    @Override
    public Symbol entry() {
        return new Symbol("preview/live", "start");
    }

    @Override
    public Map<String, String> pagesOf(Project project) {
        return Map.of(FRONT_PAGE, AppPage.html(project, "/", "", true));
    }
}
