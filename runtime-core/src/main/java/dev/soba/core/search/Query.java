package dev.soba.core.search;

import java.util.regex.Pattern;

/** Text to look for. No character in it has a special meaning. */
public record Query(String text, boolean matchCase, boolean wholeWord) {
    Pattern pattern() {
        String quoted = Pattern.quote(text);
        return Pattern.compile(
                wholeWord ? "(?<![\\p{L}\\p{N}_$])" + quoted + "(?![\\p{L}\\p{N}_$])" : quoted,
                matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
