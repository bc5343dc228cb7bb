package dev.soba.target.icons;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.target.bundle.Content;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;

/** An app's icon as PNG files: from the image that its settings name, else drawn from its name. */
public final class AppIcon {
    private final Optional<String> chosen;
    private final Artwork artwork;
    private final Optional<String> fault;

    public AppIcon(Project project, ProjectAssets assets, Target target, String appName) {
        chosen = ProjectTargets.of(project).settingsOf(target).text("icon").filter(name -> !name.isBlank());
        Artwork found = new DefaultIcon(appName);
        String cause = null;
        Optional<Path> file = chosen.flatMap(assets::find);
        if (file.isPresent()) {
            try {
                found = Picture.read(file.get());
            } catch (IOException unusable) {
                cause = "cannot be used, so a drawn one is. " + unusable.getMessage();
            }
        } else if (chosen.isPresent()) {
            cause = "is not in the project folder, so a drawn one is used.";
        }
        artwork = found;
        fault = Optional.ofNullable(cause);
    }

    /** Takes the side of the largest icon that the target shows. */
    public List<Problem> problems(int largest) {
        boolean isSmall = artwork instanceof Picture picture && picture.side() < largest;
        return fault
                .or(() -> isSmall
                        ? Optional.of(
                                "is smaller than %d pixels, so it will look blurred in the store.".formatted(largest))
                        : Optional.empty())
                .map(cause -> Problem.ofProject(
                        Problem.Severity.WARNING, "The icon “%s” %s".formatted(chosen.orElse(""), cause)))
                .stream()
                .toList();
    }

    public Content png(int size) {
        return png(size, 1);
    }

    /** A drawn icon takes only a share of the side, where a platform asks for a margin. */
    public Content png(int size, double share) {
        return encoded(size, false, artwork.outlined(size, share));
    }

    /** With no clear pixel, for a system that cuts the shape itself and shows a share of the side. */
    public Content opaque(int size, double share) {
        return encoded(size, true, artwork.filling(size, share));
    }

    public Content round(int size) {
        IntBinaryOperator square = artwork.filling(size, 1);
        double middle = (size - 1) / 2.0;
        return encoded(size, false, (column, row) -> {
            double inside = size / 2.0 - Math.hypot(column - middle, row - middle);
            return (square.applyAsInt(column, row) & ~Artwork.OPAQUE)
                    | (int) Math.round(Artwork.OPAQUE * Math.max(0, Math.min(1, inside)));
        });
    }

    /** A square of one colour, given as 0xRRGGBB. */
    public static Content plain(int size, int color) {
        return encoded(size, true, (column, row) -> color << 8);
    }

    private static Content encoded(int size, boolean isOpaque, IntBinaryOperator colorAt) {
        return () -> new ByteArrayInputStream(Png.encode(size, isOpaque, colorAt));
    }
}
