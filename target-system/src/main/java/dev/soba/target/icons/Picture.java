package dev.soba.target.icons;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** A user's image, centred in a square. Scaling is done here, so that every machine makes the same bytes. */
record Picture(BufferedImage image) implements Artwork {
    private static final int LONGEST_SIDE = 4096;

    static Picture read(Path file) throws IOException {
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException("Save it as PNG or JPEG.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream);
                if (Math.max(reader.getWidth(0), reader.getHeight(0)) > LONGEST_SIDE) {
                    throw new IOException("It is larger than the limit of %d pixels a side.".formatted(LONGEST_SIDE));
                }
                return new Picture(reader.read(0));
            } catch (IIOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
                throw new IOException("The file is damaged. Save it again as PNG.", damaged);
            } finally {
                reader.dispose();
            }
        }
    }

    int side() {
        return Math.max(image.getWidth(), image.getHeight());
    }

    /** An image brings its own margin. */
    @Override
    public IntBinaryOperator outlined(int size, double share) {
        return centred(size, 1);
    }

    /** On the colour of its corner, if that is not clear. */
    @Override
    public IntBinaryOperator filling(int size, double share) {
        int corner = image.getRGB(0, 0);
        int ground = corner >>> 24 == OPAQUE ? corner & WHITE : WHITE;
        IntBinaryOperator centred = centred(size, share);
        return (column, row) -> {
            int color = centred.applyAsInt(column, row);
            return (Artwork.mix(ground, color >>> 8, (color & OPAQUE) / (double) OPAQUE) << 8) | OPAQUE;
        };
    }

    private IntBinaryOperator centred(int size, double share) {
        double step = side() / share / size;
        double left = (image.getWidth() - side() / share) / 2;
        double top = (image.getHeight() - side() / share) / 2;
        return (column, row) -> average(left + column * step, top + row * step, step);
    }

    /** The mean colour of a square, as 0xRRGGBBAA. Weighing by opacity keeps clear pixels from darkening edges. */
    private int average(double left, double top, double side) {
        double opacity = 0;
        double[] channels = new double[3];
        for (int y = (int) Math.max(0, top); y < Math.min(image.getHeight(), top + side); y++) {
            for (int x = (int) Math.max(0, left); x < Math.min(image.getWidth(), left + side); x++) {
                int argb = image.getRGB(x, y);
                double weight = overlap(x, left, side) * overlap(y, top, side) * (argb >>> 24);
                opacity += weight;
                for (int channel = 0; channel < channels.length; channel++) {
                    channels[channel] += weight * ((argb >> (16 - 8 * channel)) & 0xFF);
                }
            }
        }
        int color = 0;
        for (double channel : channels) {
            color = (color | (opacity == 0 ? 0 : (int) Math.round(channel / opacity))) << 8;
        }
        return color | (int) Math.round(opacity / (side * side));
    }

    private static double overlap(int pixel, double start, double length) {
        return Math.min(pixel + 1, start + length) - Math.max(pixel, start);
    }
}
