package dev.soba.backend.importing;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about a file. What is empty is worked out from the file.
 *
 * @param headerRow the row with the columns' names, counted from 1, or 0 if there is none
 */
public record ImportOptions(Optional<Charset> encoding, Optional<Character> separator, Optional<Integer> headerRow) {
    public static final int LAST_HEADER_ROW = 100;
    public static final ImportOptions AUTOMATIC =
            new ImportOptions(Optional.empty(), Optional.empty(), Optional.empty());
}
