package dev.soba.core.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads small text files as people save them, for showing in an editor. */
public final class TextFiles {
    private static final int LARGEST_MEGABYTES = 5;

    private TextFiles() {}

    /** Takes UTF-8, UTF-16, or else the Windows-1252 that Excel writes, and gives text with plain line ends. */
    public static String read(Path file) throws IOException {
        if (Files.size(file) > LARGEST_MEGABYTES << 20) {
            throw new IOException(
                    "%s is larger than the limit of %d MB.".formatted(file.getFileName(), LARGEST_MEGABYTES));
        }
        byte[] bytes = Files.readAllBytes(file);
        String text;
        try {
            text = TextDecoding.detect(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf(0) >= 0) {
            throw new IOException(file.getFileName() + " is not a text file. Save it as CSV or JSON first.");
        }
        return text.replaceFirst("^\\uFEFF", "").replaceAll("\\r\\n?", "\n");
    }
}
