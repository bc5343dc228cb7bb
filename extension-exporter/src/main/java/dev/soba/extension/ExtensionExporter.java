package dev.soba.extension;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.extension.icons.DefaultIcon;
import dev.soba.extension.manifest.ExtensionSettings;
import dev.soba.extension.manifest.Manifest;
import dev.soba.extension.popup.HeadCode;
import dev.soba.extension.popup.PopupSize;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.Content;
import dev.soba.target.page.AppBundler;
import dev.soba.target.page.ModuleHeads;
import dev.soba.target.page.PageShape;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Exports an extension whose toolbar popup is the project's root component. */
public final class ExtensionExporter implements Exporter {
    private static final String POPUP = "popup.html";
    /** Chrome gives extension pages a smaller font of its own, which the preview does not have. */
    private static final String WEB_FONT = "body{font:inherit}";

    private final Catalogue catalogue;
    private final AppBundler bundler;

    public ExtensionExporter(Catalogue catalogue, AppBundler bundler) {
        this.catalogue = catalogue;
        this.bundler = bundler;
    }

    @Override
    public Target target() {
        return Target.EXTENSION;
    }

    @Override
    public List<Problem> problemsOf(Project project, ProjectAssets assets) {
        return Stream.of(
                        bundler.problemsOf(project, assets),
                        ExtensionSettings.of(project).problems(),
                        new HeadCode(new ModuleHeads(assets).addTo(project)).problems())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Bundle bundle(Project project, ProjectAssets assets) throws IOException {
        ExtensionSettings settings = ExtensionSettings.of(project);
        HeadCode head = new HeadCode(new ModuleHeads(assets).addTo(project));
        PageShape popup = new PageShape(
                POPUP,
                WEB_FONT + PopupSize.of(new ProjectPorts(catalogue, project)).css(),
                false);
        Bundle bundle = withoutReservedNames(bundler.bundle(head.project(), assets, popup))
                .withProblems(settings.problems())
                .withProblems(head.problems());
        for (Map.Entry<String, String> script : head.scripts().entrySet()) {
            bundle = bundle.with(script.getKey(), Content.of(script.getValue()));
        }
        DefaultIcon icon = new DefaultIcon(settings.name());
        SortedMap<Integer, String> icons = new TreeMap<>();
        for (int size : DefaultIcon.SIZES) {
            String path = "soba-icons/extension-" + size + ".png";
            icons.put(size, path);
            bundle = bundle.with(path, Content.of(icon.png(size)));
        }
        return bundle.with(Manifest.FILE, Content.of(new Manifest(settings, POPUP, icons).toJson()));
    }

    /** Chrome refuses a whole extension for one file or folder at its top whose name starts with "_". */
    private static Bundle withoutReservedNames(Bundle bundle) {
        Map<String, Content> files = new TreeMap<>(bundle.files());
        files.keySet().removeIf(path -> path.startsWith("_"));
        return new Bundle(files, bundle.problems())
                .withProblems(bundle.files().keySet().stream()
                        .filter(path -> !files.containsKey(path))
                        .map(path -> path.replaceFirst("/.*", ""))
                        .distinct()
                        .map(name -> Problem.ofProject(
                                Problem.Severity.WARNING,
                                "“%s” is left out, because Chrome keeps names that start with “_” for itself. Rename it to include it."
                                        .formatted(name)))
                        .toList());
    }
}
