package dev.soba.backend.importing;

import dev.soba.backend.refusal.Reason;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** A file whose encoding is known, and which has been seen to keep to it. */
record TextFile(Path path, Charset encoding, int markLength) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int CHUNK = 1 << 16;

    static TextFile of(Path path, Optional<Charset> given) throws IOException {
        if (Files.isDirectory(path)) {
            throw Reason.INVALID_REQUEST.because("It is a folder. Choose a CSV or JSON file.");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(512);
        }
        String signature = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (signature.equals("504b0304") || signature.equals("d0cf11e0")) {
            throw Reason.INVALID_REQUEST.because(
                    "It is a workbook or an archive. In your spreadsheet program, save the sheet as CSV, and import that.");
        }
        TextFile file =
                marked(path, signature).orElseGet(() -> new TextFile(path, given.orElseGet(() -> unmarked(start)), 0));
        return file.checked(given.isEmpty() && file.markLength == 0 && file.encoding.equals(StandardCharsets.UTF_8));
    }

    private static Optional<TextFile> marked(Path path, String signature) {
        return Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
                .map(Charset::forName)
                .filter(encoding -> signature.startsWith(HexFormat.of().formatHex("\uFEFF".getBytes(encoding))))
                .map(encoding -> new TextFile(path, encoding, "\uFEFF".getBytes(encoding).length))
                .findFirst();
    }

    /** In UTF-16, each separator and line end has a zero byte, whose side tells the order. */
    private static Charset unmarked(byte[] start) {
        int[] zeros = new int[2];
        for (int index = 0; index < start.length; index++) {
            zeros[index % 2] += start[index] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 16 <= start.length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** What is not UTF-8 at all comes from Windows. What is UTF-8 in part would be garbled either way. */
    private TextFile checked(boolean mayBeWestern) throws IOException {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
        CharBuffer text = CharBuffer.allocate(CHUNK);
        boolean plain = true;
        try (FileChannel channel = FileChannel.open(path)) {
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = channel.read(bytes) < 0;
                boolean failed =
                        decoder.decode(bytes.flip(), text.clear(), ended).isError();
                plain &= bytes.position() == text.position();
                if (failed && mayBeWestern && plain) {
                    return new TextFile(path, WESTERN, 0).checked(false);
                }
                if (failed) {
                    throw Reason.INVALID_REQUEST.because(
                            "Line %d has a character that is not valid %s. Save the file as UTF-8."
                                    .formatted(firstBadLine(), encoding.name()));
                }
            }
        }
        return this;
    }

    private long firstBadLine() throws IOException {
        try (BufferedReader lines = new BufferedReader(open(Progress.UNHEARD))) {
            return 1
                    + lines.lines()
                            .takeWhile(line -> line.indexOf('\uFFFD') < 0)
                            .count();
        }
    }

    /** The text without its mark. An empty line is added at its end, which only a quote that is left open can swallow. */
    Reader open(Progress progress) throws IOException {
        double size = (double) Math.max(1, Files.size(path));
        InputStream counted = new FilterInputStream(Files.newInputStream(path)) {
            private long position;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                position += count;
                progress.reached(position / size);
                return count;
            }
        };
        counted.skipNBytes(markLength);
        return new InputStreamReader(
                new SequenceInputStream(counted, new ByteArrayInputStream("\n\n".getBytes(encoding))), encoding);
    }
}
