package dev.soba.core.curl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a command into words, as bash or the Windows command prompt would. Nothing is expanded or run. */
final class ShellWords {
    private static final Pattern CMD_SIGNS = Pattern.compile("(?s)^[^']*?(\\s\\^\"|\\s\\^[ \\t]*\\n)");
    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:(?:x(\\p{XDigit}{1,2})|u(\\p{XDigit}{4}))|([0-3]?[0-7]{1,2})|(.))");

    private final String text;
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean inWord;
    private int at;

    private ShellWords(String text) {
        this.text = text;
    }

    static List<String> of(String command) throws CurlException {
        String text = command.replace("\r\n", "\n");
        return CMD_SIGNS.matcher(text).find()
                ? new ShellWords(withoutCarets(text)).asWindows()
                : new ShellWords(text).asBash();
    }

    /** A caret at the end of a line joins it to the next. If that one is empty, its line break is meant as text. */
    private static String withoutCarets(String text) {
        StringBuilder plain = new StringBuilder();
        boolean quoted = false;
        String lines = text.replaceAll("\\^[ \\t]+\\n", "^\n");
        int index = 0;
        while (index < lines.length()) {
            char next = lines.charAt(index++);
            if (next == '^' && !quoted) {
                index += lines.startsWith("\n", index) ? 1 : 0;
                if (index < lines.length()) {
                    plain.append(lines.charAt(index++));
                }
            } else {
                quoted ^= next == '"';
                plain.append(next);
            }
        }
        return plain.toString();
    }

    private List<String> asWindows() throws CurlException {
        boolean quoted = false;
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\\' && (follows("\"") || follows("\\"))) {
                append(text.charAt(at++));
            } else if (next == '"' && quoted && follows("\"")) {
                append(text.charAt(at++));
            } else if (next == '"') {
                quoted = !quoted;
                inWord = true;
            } else if (!quoted && isSpace(next)) {
                endWord();
            } else {
                append(next);
            }
        }
        if (quoted) {
            throw unclosed('"');
        }
        endWord();
        return words;
    }

    private List<String> asBash() throws CurlException {
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == '\'') {
                append(until('\'', false));
            } else if (next == '"') {
                append(until('"', true).replace("\\\n", "").replaceAll("\\\\([\"\\\\$`])", "$1"));
            } else if (next == '$' && follows("'")) {
                at++;
                append(ESCAPE.matcher(until('\'', true))
                        .replaceAll(found -> Matcher.quoteReplacement(unescape(found))));
            } else if (next == '\\' || (next == '`' && follows("\n"))) {
                escapeOrJoin();
            } else if (isSpace(next)) {
                endWord();
            } else if (!inWord && next == '#') {
                at = (text + "\n").indexOf('\n', at);
            } else if (next == '|' || (!inWord && ";&>".indexOf(next) >= 0)) {
                break;
            } else {
                append(next);
            }
        }
        endWord();
        return words;
    }

    /** Pasting often leaves spaces after the backslash that ends a line, or turns the line break into one. */
    private void escapeOrJoin() {
        if (follows("\n")) {
            at++;
        } else if (at < text.length() && (inWord || !isSpace(text.charAt(at)))) {
            append(text.charAt(at++));
        }
    }

    private String until(char quote, boolean hasEscapes) throws CurlException {
        int start = at;
        while (at < text.length() && text.charAt(at) != quote) {
            at += hasEscapes && text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw unclosed(quote);
        }
        return text.substring(start, at++);
    }

    private static String unescape(MatchResult escape) {
        String hex = escape.group(1) == null ? escape.group(2) : escape.group(1);
        if (hex != null) {
            return Character.toString(Integer.parseInt(hex, 16));
        }
        if (escape.group(3) != null) {
            return Character.toString(Integer.parseInt(escape.group(3), 8));
        }
        return switch (escape.group(4)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            case "\\", "'", "\"" -> escape.group(4);
            default -> escape.group();
        };
    }

    private static CurlException unclosed(char quote) {
        return new CurlException("A %c quote is opened and never closed. Copy the whole command.".formatted(quote));
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private boolean follows(String expected) {
        return text.startsWith(expected, at);
    }

    private void append(Object part) {
        word.append(part);
        inWord = true;
    }

    private void endWord() {
        if (inWord) {
            words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
    }
}
