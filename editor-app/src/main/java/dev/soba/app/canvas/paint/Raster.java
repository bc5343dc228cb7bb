package dev.soba.app.canvas.paint;

import java.util.Arrays;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/**
 * Pixels to draw boxes and hairlines on, without smoothing. JavaFX takes about a hundred times as long for each shape,
 * which counts when thousands are in view. Colours are premultiplied ARGB.
 */
final class Raster {
    private final int width;
    private final int height;
    private final int[] pixels;
    private final WritableImage image;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        image = new WritableImage(width, height);
    }

    static int argbOf(Color color) {
        double alpha = 255 * color.getOpacity();
        int argb = 0;
        for (double channel : new double[] {1, color.getRed(), color.getGreen(), color.getBlue()}) {
            argb = (argb << 8) | (int) (channel * alpha);
        }
        return argb;
    }

    boolean hasSize(int otherWidth, int otherHeight) {
        return width == otherWidth && height == otherHeight;
    }

    void clear(int color) {
        Arrays.fill(pixels, color);
    }

    /** A box covers at least one pixel. */
    void fill(double x, double y, double boxWidth, double boxHeight, int color) {
        int left = (int) Math.round(x);
        int top = (int) Math.round(y);
        int right = Math.min(width, left + Math.max(1, (int) Math.round(boxWidth)));
        int bottom = Math.min(height, top + Math.max(1, (int) Math.round(boxHeight)));
        for (int row = Math.max(0, top); row < bottom; row++) {
            for (int column = Math.max(0, left); column < right; column++) {
                blend(row * width + column, color);
            }
        }
    }

    /** Leaves out the last pixel, where the next line starts. */
    void line(double fromX, double fromY, double toX, double toY, int color) {
        if (Math.max(fromX, toX) < 0
                || Math.min(fromX, toX) >= width
                || Math.max(fromY, toY) < 0
                || Math.min(fromY, toY) >= height) {
            return;
        }
        int steps = (int) Math.ceil(Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
        double stepX = (toX - fromX) / steps;
        double stepY = (toY - fromY) / steps;
        for (int step = 0; step < steps; step++) {
            double x = fromX + step * stepX;
            double y = fromY + step * stepY;
            if (x >= 0 && x < width && y >= 0 && y < height) {
                blend(((int) y) * width + (int) x, color);
            }
        }
    }

    WritableImage toImage() {
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return image;
    }

    private void blend(int index, int color) {
        int rest = 255 - (color >>> 24);
        int below = pixels[index];
        int redAndBlue = (((below & 0xff00ff) * rest) >>> 8) & 0xff00ff;
        int alphaAndGreen = (((below >>> 8) & 0xff00ff) * rest) & 0xff00ff00;
        pixels[index] = color + redAndBlue + alphaAndGreen;
    }
}
