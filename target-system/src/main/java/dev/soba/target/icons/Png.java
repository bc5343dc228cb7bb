package dev.soba.target.icons;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a square picture as PNG. ImageIO would load AWT's native libraries, which a server may lack. */
final class Png {
    private static final String SIGNATURE = "89504E470D0A1A0A";
    private static final byte[] RGBA_OF_EIGHT_BITS = {8, 6, 0, 0, 0};
    private static final byte[] RGB_OF_EIGHT_BITS = {8, 2, 0, 0, 0};
    private static final byte UNFILTERED = 0;

    private Png() {}

    /** Takes the colour at each x and y as 0xRRGGBBAA. An opaque file has no channel for the last byte. */
    static byte[] encode(int size, boolean isOpaque, IntBinaryOperator colorAt) throws IOException {
        int channels = isOpaque ? 3 : 4;
        ByteBuffer rows = ByteBuffer.allocate(size * (1 + size * channels));
        for (int y = 0; y < size; y++) {
            rows.put(UNFILTERED);
            for (int x = 0; x < size; x++) {
                int color = colorAt.applyAsInt(x, y);
                for (int channel = 0; channel < channels; channel++) {
                    rows.put((byte) (color >> (24 - 8 * channel)));
                }
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(rows.array());
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(HexFormat.of().parseHex(SIGNATURE));
        file.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(size)
                        .putInt(size)
                        .put(isOpaque ? RGB_OF_EIGHT_BITS : RGBA_OF_EIGHT_BITS)
                        .array()));
        file.write(chunk("IDAT", packed.toByteArray()));
        file.write(chunk("IEND", new byte[0]));
        return file.toByteArray();
    }

    private static byte[] chunk(String name, byte[] data) {
        byte[] type = name.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(type);
        checksum.update(data);
        return ByteBuffer.allocate(data.length + 3 * Integer.BYTES)
                .putInt(data.length)
                .put(type)
                .put(data)
                .putInt((int) checksum.getValue())
                .array();
    }
}
