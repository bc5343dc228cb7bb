package dev.soba.app.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One project goes to all four targets, and takes only each one's own code there. */
class AllTargetsTest {
    /** What only a target's own code says. */
    private static final Map<Target, String> MARKS = Map.of(
            Target.WEB, "This browser keeps no files",
            Target.EXTENSION, "globalThis.chrome",
            Target.CAPACITOR, ".Capacitor",
            Target.ELECTRON, "sobaDesktop");

    @TempDir
    Path home;

    static List<Path> samples() throws IOException {
        try (Stream<Path> apps = Files.list(Path.of(System.getProperty("soba.samples"), "apps"))) {
            return apps.sorted().toList();
        }
    }

    private String codeOf(Project project, Path folder, Target target) throws IOException {
        Bundle bundle = Product.create(new SobaHome(home)).exporter(target).bundle(project, new ProjectAssets(folder));
        assertThat(bundle.problems()).noneMatch(Problem::isError);
        BundleWriter.write(bundle, home.resolve(target.id()), folder);
        StringBuilder code = new StringBuilder();
        for (Map.Entry<String, Content> file : bundle.files().entrySet()) {
            if (file.getKey().matches(".*\\.(js|html)")
                    && !Files.exists(folder.resolve(file.getKey().replaceFirst("^www/", "")))) {
                code.append(file.getValue().text());
            }
        }
        MARKS.forEach((other, mark) -> assertThat(other != target && code.indexOf(mark) >= 0)
                .as("%s in %s", mark, target)
                .isFalse());
        assertThat(code.indexOf("Simulated")).isNegative();
        return code.toString();
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void eachTargetLeavesTheOthersComponentsBehind(Target target, @TempDir Path folder) throws IOException {
        Project project = Sketch.project("""
                {targets: {extension: {rootNodeId: 'e'}, capacitor: {rootNodeId: 'm'}, electron: {rootNodeId: 'd'}}, components: {
                  '/Main': {nodes: [{id: 'w', type: 'Group'}, {id: 'a', type: 'capacitor.Filesystem'}]},
                  '/Popup': {nodes: [{id: 'e', type: 'Group'}, {id: 'b', type: 'extension.StorageGet'}]},
                  '/Phone': {nodes: [{id: 'm', type: 'Group'}, {id: 'c', type: 'capacitor.PushNotifications'}]},
                  '/Desk': {nodes: [{id: 'd', type: 'Group'}, {id: 'f', type: 'electron.ReadFile'}]}}}""");

        assertThat(codeOf(project, folder, target).contains(MARKS.get(target))).isTrue();
    }

    @Test
    void everyAlternativeIsATypeThatExists() {
        Catalogue catalogue = Product.create(new SobaHome(home)).catalogue();

        assertThat(catalogue.types().stream().flatMap(type -> type.alternatives().stream()))
                .isNotEmpty()
                .allMatch(other -> catalogue.find(other.type()).isPresent());
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Tag("samples")
    @EnabledIfSystemProperty(named = "soba.samples", matches = ".+")
    void everySampleAppExports(Path app) throws IOException {
        Project project = ProjectCodec.decode(Files.readAllBytes(app.resolve("project.json")));
        for (Target target : Target.values()) {
            assertThat(codeOf(project, app, target).contains("soba-app")).isTrue();
        }
    }
}
