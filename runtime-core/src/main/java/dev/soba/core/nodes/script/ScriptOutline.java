package dev.soba.core.nodes.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A script beside a copy in which comments and the insides of strings, templates and regular expressions are blank. In
 * the copy, keywords and brackets can be found by position, even while the script is half typed.
 */
public record ScriptOutline(String text, String code) {
    private static final Pattern INERT = Pattern.compile("//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)"
            + "|\"(?:[^\"\\\\\\n]++|\\\\(?s:.))*+\"|'(?:[^'\\\\\\n]++|\\\\(?s:.))*+'");
    private static final Pattern REGEX =
            Pattern.compile("/(?:[^/\\\\\\[\\n]++|\\\\.|\\[(?:[^]\\\\\\n]++|\\\\.)*+])++/");
    private static final Pattern TEMPLATE_TEXT =
            Pattern.compile("(?s).(?:[^`\\\\$]++|\\\\.|\\$(?!\\{))*+(?:`|\\$\\{)?");
    private static final Pattern BEFORE_REGEX =
            Pattern.compile("(?:[(,=:\\[!&|?{};+*%<>~^-]|\\b(?:return|typeof|case))\\s*$");
    private static final Pattern KEY =
            Pattern.compile("\\s*+(?:async\\s++)?(?:([\\p{L}\\w$]++)|[\"']( *+)[\"'])\\s*+:?\\s*+");
    private static final int LOOK_BEHIND = 80;

    public static ScriptOutline of(String text) {
        StringBuilder code = new StringBuilder();
        Deque<Boolean> bracesInTemplate = new ArrayDeque<>();
        while (code.length() < text.length()) {
            int at = code.length();
            char next = text.charAt(at);
            if (next == '{') {
                bracesInTemplate.push(false);
            }
            boolean resumesTemplate = next == '}' && !bracesInTemplate.isEmpty() && bracesInTemplate.pop();
            if (next == '`' || resumesTemplate) {
                int length = lengthAt(TEMPLATE_TEXT, text, at);
                if (text.startsWith("${", at + length - 2)) {
                    bracesInTemplate.push(true);
                }
                code.append("`".repeat(length));
            } else {
                code.append(blanked(text, code));
            }
        }
        return new ScriptOutline(text, code.toString());
    }

    private static String blanked(String text, StringBuilder before) {
        int at = before.length();
        char next = text.charAt(at);
        int length = "/\"'".indexOf(next) < 0 ? 0 : lengthAt(INERT, text, at);
        if (next == '/' && length > 0) {
            return " ".repeat(length);
        }
        if (next == '/'
                && BEFORE_REGEX
                        .matcher(";" + before.substring(Math.max(0, at - LOOK_BEHIND)))
                        .find()) {
            length = lengthAt(REGEX, text, at);
        }
        return length == 0 ? String.valueOf(next) : next + " ".repeat(length - 2) + next;
    }

    private static int lengthAt(Pattern pattern, String text, int at) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.end() - at : 0;
    }

    /** The places of the separators directly inside the bracket at {@code open}, then the place where it closes. */
    public List<Integer> stopsInside(int open, char separator) {
        List<Integer> stops = new ArrayList<>();
        int depth = 0;
        for (int at = open; at < code.length(); at++) {
            char next = code.charAt(at);
            if ("([{".indexOf(next) >= 0) {
                depth++;
            } else if (")]}".indexOf(next) >= 0 && --depth == 0) {
                stops.add(at);
                return stops;
            } else if (next == separator && depth == 1) {
                stops.add(at);
            }
        }
        stops.add(code.length());
        return stops;
    }

    /** The members of each object literal that follows a match of {@code lead}. */
    Map<String, ScriptOutline> membersAfter(String lead) {
        Map<String, ScriptOutline> members = new LinkedHashMap<>();
        Pattern.compile(lead + "\\s*+\\{").matcher(code).results().forEach(literal -> {
            int start = literal.end();
            for (int stop : stopsInside(start - 1, ',')) {
                Matcher key = KEY.matcher(code).region(start, stop);
                if (key.lookingAt()) {
                    int group = key.group(1) == null ? 2 : 1;
                    members.put(
                            text.substring(key.start(group), key.end(group)),
                            new ScriptOutline(text.substring(key.end(), stop), code.substring(key.end(), stop)));
                }
                start = stop + 1;
            }
        });
        return members;
    }

    /** The members of this text, if it is an object literal. */
    Map<String, ScriptOutline> members() {
        return membersAfter("^");
    }
}
