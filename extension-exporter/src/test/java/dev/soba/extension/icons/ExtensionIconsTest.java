package dev.soba.extension.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionIconsTest {
    private static final int RED = 0xFFFF0000;

    @TempDir
    Path folder;

    @Test
    void aWideImageIsCentredInEverySize() throws IOException {
        BufferedImage wide = new BufferedImage(300, 150, BufferedImage.TYPE_INT_ARGB);
        for (int pixel = 0; pixel < 300 * 150; pixel++) {
            wide.setRGB(pixel % 300, pixel / 300, RED);
        }
        ImageIO.write(wide, "png", folder.resolve("logo.png").toFile());
        ExtensionIcons icons = iconsFrom("logo.png");

        assertThat(icons.problems()).isEmpty();
        assertThat(icons.pngs()).containsOnlyKeys(16, 32, 48, 128).allSatisfy((size, png) -> {
            BufferedImage icon = decode(png);
            assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(size);
            assertThat(icon.getRGB(0, size / 2)).isEqualTo(RED);
            assertThat(icon.getRGB(size / 2, 0)).isZero();
        });
    }

    @Test
    void anImageThatCannotBeUsedWarnsAndGivesWayToTheDrawnIcon() throws IOException {
        Files.writeString(folder.resolve("logo.svg"), "<svg/>");

        assertThat(iconsFrom("logo.svg").problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("logo.svg", "PNG");
        assertThat(iconsFrom("gone.png").problems()).singleElement().matches(problem -> !problem.isError());
        assertThat(iconsFrom("logo.svg").pngs().get(16)).isEqualTo(new DefaultIcon("Name").png(16));
    }

    private ExtensionIcons iconsFrom(String file) {
        Project project = Project.named("Name");
        return new ExtensionIcons(
                project.withExtras(project.extras().withAt(List.of("targets", "extension", "icon"), Json.of(file))),
                new ProjectAssets(folder),
                "Name");
    }

    private static BufferedImage decode(byte[] png) {
        try {
            return ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException damaged) {
            throw new AssertionError(damaged);
        }
    }
}
