package dev.soba.core.storage;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes JSON text in UTF-8 or UTF-16, with or without a byte-order mark. */
final class TextDecoding {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextDecoding() {}

    static String decode(byte[] bytes) throws UnreadableProjectException {
        Charset charset = detect(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.length);
        // Told that more may follow, the decoder leaves a cut-off last character for the parser to report.
        boolean failed = decoder.decode(ByteBuffer.wrap(bytes), text, false).isError();
        String decoded = text.flip().toString();
        if (failed) {
            throw UnreadableProjectException.atLine(
                    (decoded + " ").lines().count(),
                    "a character is not valid " + charset.name() + ". Save the file as UTF-8 in a text editor.");
        }
        int start = 0;
        while (start < decoded.length() && decoded.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return decoded.substring(start);
    }

    /** JSON starts with an ASCII character, so without a mark the place of the zero byte tells UTF-16's order. */
    static Charset detect(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
