package dev.soba.app.records;

import dev.soba.app.ui.Background;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.files.Uploads;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.kordamp.ikonli.feather.Feather;

/** Small pictures of uploaded files. They are decoded in the background, and never at full size. */
final class Thumbnails {
    private static final int MOST_KEPT = 300;
    private static final long MOST_PIXELS = 200_000_000;

    private final Uploads uploads;
    private final Background background;
    private final Map<Key, ObjectProperty<Image>> kept = new LinkedHashMap<>();

    private record Key(String name, int size) {}

    Thumbnails(Uploads uploads, Background background) {
        this.uploads = uploads;
        this.background = background.inOrder();
    }

    /** Shows an icon until the picture is there, and for a file that is none. */
    Node of(String name, int size) {
        ImageView picture = new ImageView();
        picture.setFitWidth(size);
        picture.setFitHeight(size);
        picture.setPreserveRatio(true);
        picture.imageProperty().bind(imageOf(new Key(name, size)));
        Node icon = Widgets.icon(Feather.FILE);
        icon.visibleProperty().bind(picture.imageProperty().isNull());
        StackPane frame = Widgets.styled(new StackPane(icon, picture), "file-thumbnail");
        frame.setMinSize(size, size);
        frame.setMaxSize(size, size);
        return frame;
    }

    private ObjectProperty<Image> imageOf(Key key) {
        ObjectProperty<Image> image = kept.get(key);
        if (image == null) {
            if (kept.size() == MOST_KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
            ObjectProperty<Image> coming = new SimpleObjectProperty<>();
            kept.put(key, coming);
            background.run(() -> decode(key), decoded -> decoded.ifPresent(coming::set), unreadable -> {});
            return coming;
        }
        return image;
    }

    private Optional<Image> decode(Key key) {
        try (InputStream content = uploads.find(key.name()).open();
                ImageInputStream file = new MemoryCacheImageInputStream(content)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(file);
            return readers.hasNext() ? decode(readers.next(), file, key.size()) : Optional.empty();
        } catch (IOException | RuntimeException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private static Optional<Image> decode(ImageReader reader, ImageInputStream file, int size) throws IOException {
        try {
            reader.setInput(file, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                return Optional.empty();
            }
            int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / (2 * size));
            ImageReadParam sampling = reader.getDefaultReadParam();
            sampling.setSourceSubsampling(step, step, 0, 0);
            BufferedImage decoded = reader.read(0, sampling);
            int width = decoded.getWidth();
            int height = decoded.getHeight();
            WritableImage image = new WritableImage(width, height);
            image.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            width,
                            height,
                            PixelFormat.getIntArgbInstance(),
                            decoded.getRGB(0, 0, width, height, null, 0, width),
                            0,
                            width);
            return Optional.of(image);
        } finally {
            reader.dispose();
        }
    }
}
