package dev.soba.app.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.testing.Thorough;
import dev.soba.extension.Browser;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mozilla's own linter, which its store runs on each upload. {@code npm install} provides it. */
@Thorough
class FirefoxLintTest {
    private static final String LINTER = "../node_modules/addons-linter/bin/addons-linter";

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NOTES", "PHOTO_LOG"})
    void theFirefoxZipHasNoError(Template template, @TempDir Path scratch) throws IOException, InterruptedException {
        Path folder = scratch.resolve("project");
        Path zip = scratch.resolve("firefox.zip");
        Path report = scratch.resolve("report.json");
        template.createIn(folder, template.title(), Target.EXTENSION);
        Project project = ProjectCodec.decode(Files.readAllBytes(folder.resolve(ProjectFile.NAME)));
        Bundle bundle = Product.create(new SobaHome(scratch))
                .extensionExporter(Browser.FIREFOX)
                .bundle(project, new ProjectAssets(folder));
        BundleWriter.write(bundle, zip, folder);

        Process linter = new ProcessBuilder("node", LINTER, "--output", "json", zip.toString())
                .redirectOutput(report.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertThat(linter.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            linter.destroy();
        }

        assertThat(new ObjectMapper().readTree(report.toFile()).required("errors"))
                .isEmpty();
        assertThat(linter.exitValue()).isZero();
    }
}
