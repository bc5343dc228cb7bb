package dev.soba.app.templates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Target;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.target.bundle.BundleWriter;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.RunningElectron;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfEnvironmentVariable(named = "ELECTRON", matches = ".+")
class NotesTemplateTest extends InBrowser {
    @TempDir
    Path scratch;

    @Test
    void theExportRunsAsItIsAndKeepsNotesInFilesAndNothingElse() throws IOException {
        Product product = Product.create(new SobaHome(scratch.resolve("home")));
        Template.NOTES.createIn(folder, "Notes");
        Path app = scratch.resolve("app");
        BundleWriter.write(
                product.exporter(Target.ELECTRON)
                        .bundle(ProjectFile.at(folder, product.home()).read(), new ProjectAssets(folder)),
                app,
                folder);

        try (RunningElectron electron = new RunningElectron(chromium, app, scratch.resolve("data"))) {
            page = electron.page();
            expect("textarea").hasValue(Pattern.compile("^Welcome to Notes"));
            page.click("button:has-text('New')");
            expect("textarea").hasValue("");
            page.locator("textarea").pressSequentially("Buy <tea>");
            expect("div:text-is('Buy <tea>')").isVisible();

            assertThat(page.evaluate(
                            "path => sobaDesktop.readFile({path}).catch(error => error.message)",
                            folder.resolve("project.json").toString()))
                    .asString()
                    .contains("is outside the app's data folder");
            assertThat(page.evaluate("Object.keys(sobaDesktop).join()"))
                    .asString()
                    .contains("writeFile", "tray")
                    .doesNotContain("runProcess", "Clipboard");
        }
        try (RunningElectron electron = new RunningElectron(chromium, app, scratch.resolve("data"))) {
            page = electron.page();
            expect("textarea").hasValue("Buy <tea>");
            page.click("div:text-is('Welcome to Notes')");
            expect("textarea").hasValue(Pattern.compile("^Welcome to Notes"));
            page.getByText("delete_outline").click();
            expect("textarea").hasValue("Buy <tea>");

            assertThat(electron.dataFolder().resolve("notes").toFile().listFiles())
                    .singleElement()
                    .satisfies(note -> assertThat(note).hasContent("Buy <tea>"));
        }
    }
}
