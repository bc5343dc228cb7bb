package dev.soba.core.storage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Parses and prints JSON so that every value survives exactly, and explains text that is damaged. */
final class JsonText {
    static final int DEEPEST_NESTING = 500;

    private static final Pattern CONFLICT_MARKER = Pattern.compile("(<{7}|>{7}|\\|{7})( .*)?|={7}");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .maxStringLength(ProjectFile.LARGEST_FILE)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private JsonText() {}

    static JsonNode parse(String text) throws UnreadableProjectException {
        if (text.chars().allMatch(character -> character == 0 || Character.isWhitespace(character))) {
            throw UnreadableProjectException.atLine(1, "the file is empty.");
        }
        try (JsonParser parser = MAPPER.createParser(text)) {
            return parseWhole(parser, text);
        } catch (UnreadableProjectException unreadable) {
            throw unreadable;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static JsonNode parseWhole(JsonParser parser, String text) throws IOException {
        try {
            JsonNode value = MAPPER.readTree(parser);
            if (parser.nextToken() != null) {
                throw UnreadableProjectException.atLine(
                        parser.currentLocation().getLineNr(), "more text follows the end of the project.");
            }
            return value;
        } catch (JsonProcessingException failure) {
            throw explain(failure, parser, text);
        }
    }

    private static UnreadableProjectException explain(JsonProcessingException failure, JsonParser parser, String text) {
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            if (CONFLICT_MARKER.matcher(lines.get(index)).matches()) {
                return UnreadableProjectException.atLine(
                        index + 1L, "the file holds a merge conflict marker. Finish or abort the merge in git.");
            }
        }
        int line = parser.currentLocation().getLineNr();
        if (failure instanceof StreamConstraintsException) {
            return UnreadableProjectException.atLine(
                    line,
                    parser.getParsingContext().getNestingDepth() >= DEEPEST_NESTING
                            ? "the nesting is deeper than the limit of " + DEEPEST_NESTING + " levels."
                            : "a number or a name is longer than the limit.");
        }
        if (failure instanceof JsonEOFException
                || failure.getOriginalMessage().contains("end-of-input")
                || (parser.currentLocation().getCharOffset() >= text.length()
                        && !text.stripTrailing().endsWith("}"))) {
            return UnreadableProjectException.atLine(line, "the file is cut off: it ends before the project does.");
        }
        // What follows "enable" or a location is advice for programmers.
        String cause = failure.getOriginalMessage().split(": enable| \\(for |\\R| \\(not recognized", 2)[0];
        return UnreadableProjectException.atLine(line, "this is not valid JSON. " + cause + ".");
    }

    static byte[] print(JsonNode value) {
        DefaultIndenter indenter = new DefaultIndenter("    ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        try {
            String text = MAPPER.writer(printer).writeValueAsString(value) + "\n";
            // UTF-8 cannot hold half of a surrogate pair, but a JSON escape can.
            return LONE_SURROGATE.matcher(text).replaceAll(JsonText::escape).getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String escape(MatchResult surrogate) {
        return "\\\\u%04x".formatted((int) surrogate.group().charAt(0));
    }
}
