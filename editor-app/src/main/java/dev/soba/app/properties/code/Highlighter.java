package dev.soba.app.properties.code;

import dev.soba.core.catalogue.PortType.Syntax;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours source text by its tokens. It does not parse, so it copes with code that is half written. */
final class Highlighter {
    /** Longer text is left plain, since it is coloured anew on each keystroke. */
    private static final int LONGEST_TEXT = 200_000;

    /** The style classes, in the order of a pattern's groups. */
    private static final List<String> TOKENS = List.of("comment", "string", "keyword", "number", "name");

    private static final String NEVER = "(?!)";
    private static final String BLOCK_COMMENT = "/\\*[\\s\\S]*?(?:\\*/|\\z)";
    private static final String STRING = quoted('"', "\\n") + "|" + quoted('\'', "\\n");
    private static final String NUMBER = "\\b\\d[\\w.]*+";

    private static final Pattern JAVASCRIPT = tokens(
            "//.*+|" + BLOCK_COMMENT,
            STRING + "|" + quoted('`', ""),
            "(?<![.\\w$])(?:async|await|break|case|catch|class|const|continue|default|delete|do|else|extends|false|finally"
                    + "|for|function|if|in|instanceof|let|new|null|of|return|switch|this|throw|true|try|typeof|undefined"
                    + "|var|void|while|yield)\\b",
            NUMBER,
            "\\b(?:Inputs|Outputs|Noodl|Component|Script)\\b|\\b\\w++(?=\\()");
    private static final Pattern JSON =
            tokens(NEVER, quoted('"', "\\n") + "(?!\\s*+:)", "\\b(?:true|false|null)\\b", NUMBER, quoted('"', "\\n"));
    private static final Pattern CSS = tokens(
            BLOCK_COMMENT,
            STRING,
            "@[\\w-]++|!important",
            "#\\p{XDigit}{3,8}\\b|" + NUMBER + "%?",
            "(?<![\\w-])[\\w-]++(?=\\s*+:)");
    private static final Pattern HTML = tokens(
            "<!--[\\s\\S]*?(?:-->|\\z)", "(?<==)(?:" + STRING + ")", "</?[\\w-]++|/?>", NEVER, "(?<=\\s)[\\w-]++(?==)");
    private static final Pattern CSV = tokens(",", quoted('"', ""), NEVER, NEVER, "\\A.++");

    private Highlighter() {}

    static StyleSpans<Collection<String>> spansOf(String text, Syntax syntax) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        Matcher token = patternOf(syntax).matcher(text.length() > LONGEST_TEXT ? "" : text);
        int end = 0;
        while (token.find()) {
            spans.add(List.of(), token.start() - end);
            spans.add(List.of(kindOf(token)), token.end() - token.start());
            end = token.end();
        }
        return spans.add(List.of(), text.length() - end).create();
    }

    private static String kindOf(Matcher token) {
        int group = 1;
        while (token.start(group) < 0) {
            group++;
        }
        return TOKENS.get(group - 1);
    }

    private static Pattern patternOf(Syntax syntax) {
        return switch (syntax) {
            case JSON -> JSON;
            case CSS -> CSS;
            case HTML -> HTML;
            case CSV -> CSV;
            default -> JAVASCRIPT;
        };
    }

    private static Pattern tokens(String comment, String string, String keyword, String number, String name) {
        return Pattern.compile("(" + String.join(")|(", comment, string, keyword, number, name) + ")");
    }

    /** Possessive throughout, so that a long string cannot overflow the stack. */
    private static String quoted(char quote, String alsoEndsAt) {
        return quote + "(?:[^" + quote + "\\\\" + alsoEndsAt + "]++|\\\\.)*+" + quote + "?+";
    }
}
