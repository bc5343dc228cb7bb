package dev.soba.app.templates;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.soba.app.product.Product;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.SobaHome;
import dev.soba.extension.LoadedExtension;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TemplateTest {
    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    private Product product;

    @BeforeEach
    void createProduct() {
        product = Product.create(new SobaHome(scratch.resolve("home")));
    }

    @ParameterizedTest
    @EnumSource(Template.class)
    void hasNoProblemsForAnyTarget(Template template) throws IOException {
        Project project = create(template);

        assertThat(project.name()).isEqualTo("My App");
        for (Target target : template.targets()) {
            // A phone needs a backend on a server.
            Project hosted = target == Target.CAPACITOR
                    ? BackendAddress.pointAt(project, URI.create("https://data.example.com"))
                    : project;
            assertThat(product.problemsOf(hosted, new ProjectAssets(folder), target))
                    .isEmpty();
        }
        assertThat(ImageIO.read(template.thumbnail()).getWidth()).isEqualTo(640);
    }

    @Test
    void aFolderWithFilesIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThatIOException().isThrownBy(() -> create(Template.BLANK)).withMessageContaining("is not empty");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void theToDoListAddsTicksDeletesAndCounts() throws IOException {
        try (LoadedExtension extension = load(Template.TODO_LIST)) {
            Page page = extension.openPopup();
            Locator field = page.getByPlaceholder("What needs doing?");
            Locator ticks = page.locator("[type=checkbox]");
            assertThat(page.getByText("3 left to do")).isVisible();

            field.fill("Buy <tea>");
            field.press("Enter");
            assertThat(field).hasValue("");
            field.press("Enter");
            field.fill("Buy <tea>");
            page.locator("button").first().click();
            assertThat(page.getByText("Buy <tea>")).hasCount(2);
            assertThat(page.getByText("5 left to do")).isVisible();

            ticks.last().check();
            assertThat(page.getByText("4 left to do")).isVisible();

            page.getByText("close").nth(1).click();
            assertThat(ticks).hasCount(5);
            assertThat(page.getByText("3 left to do")).isVisible();
            assertThat(extension.errors()).isEmpty();
        }
    }

    @Test
    void thePopupRemembersItsCount() throws IOException {
        try (LoadedExtension extension = load(Template.EXTENSION_POPUP)) {
            Page page = extension.openPopup();
            page.getByText("Undo").click();
            page.getByText("Add a glass").click(new Locator.ClickOptions().setClickCount(3));
            page.getByText("Undo").click();
            assertThat(page.getByText("2 of 8")).isVisible();

            assertThat(extension.openPopup().getByText("2 of 8")).isVisible();
            assertThat(extension.errors()).isEmpty();
        }
    }

    private Project create(Template template) throws IOException {
        template.createIn(folder, "My App");
        return ProjectFile.at(folder, product.home()).read();
    }

    private LoadedExtension load(Template template) throws IOException {
        Path zip = scratch.resolve("app.zip");
        BundleWriter.write(
                product.exporter(Target.EXTENSION).bundle(create(template), new ProjectAssets(folder)), zip, folder);
        return new LoadedExtension(zip, scratch);
    }
}
