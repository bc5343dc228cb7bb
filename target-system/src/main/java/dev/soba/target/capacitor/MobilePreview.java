package dev.soba.target.capacitor;

import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import dev.soba.target.installed.InstalledApp;
import dev.soba.target.page.AppPage;
import dev.soba.target.preview.FrontPage;
import dev.soba.target.preview.PreviewSite;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Shows the app in a simulated phone. */
public record MobilePreview(Path scratch) implements PreviewSite {
    @Override
    public Project adapt(Project project) {
        return InstalledApp.adapt(project, Target.CAPACITOR);
    }

    @Override
    public Optional<Path> scratchFolder() {
        return Optional.of(scratch);
    }

    @Override
    public Symbol entry() {
        return new Symbol("target/capacitor/preview/main", "start");
    }

    @Override
    public Map<String, String> pagesOf(Project project) {
        return Map.of(
                FRONT_PAGE,
                FrontPage.ofSimulator(project.name(), Fields.EMPTY.toJson()),
                FrontPage.DEVICE,
                AppPage.html(project, "/", SafeArea.of(project).css(), true));
    }
}
