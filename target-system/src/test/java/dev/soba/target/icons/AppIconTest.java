package dev.soba.target.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Content;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppIconTest {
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
        AppIcon icons = iconFrom("logo.png");

        assertThat(icons.problems(128)).isEmpty();
        for (int size : List.of(16, 128, 1024)) {
            BufferedImage icon = decode(icons.png(size));
            assertThat(List.of(icon.getWidth(), icon.getHeight())).containsOnly(size);
            assertThat(icon.getRGB(0, size / 2)).isEqualTo(RED);
            assertThat(icon.getRGB(size / 2, 0)).isZero();
        }
        BufferedImage filled = decode(icons.opaque(64, 1));
        assertThat(filled.getColorModel().hasAlpha()).isFalse();
        assertThat(filled.getRGB(32, 0)).isEqualTo(RED);
        assertThat(decode(icons.round(64)).getRGB(0, 0) >>> 24).isZero();
    }

    @Test
    void anImageThatCannotBeUsedWarnsAndGivesWayToTheDrawnIcon() throws IOException {
        Files.writeString(folder.resolve("logo.svg"), "<svg/>");

        assertThat(iconFrom("logo.svg").problems(128))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("logo.svg", "PNG");
        assertThat(iconFrom("gone.png").problems(128)).singleElement().matches(problem -> !problem.isError());
        assertThat(iconFrom("logo.svg").png(16).bytes())
                .isEqualTo(iconFrom("").png(16).bytes());
    }

    private AppIcon iconFrom(String file) {
        Project project = Project.named("Name");
        return new AppIcon(
                project.withExtras(project.extras().withAt(List.of("targets", "extension", "icon"), Json.of(file))),
                new ProjectAssets(folder),
                Target.EXTENSION,
                "Name");
    }

    private static BufferedImage decode(Content png) {
        try {
            return ImageIO.read(png.open());
        } catch (IOException damaged) {
            throw new AssertionError(damaged);
        }
    }
}
