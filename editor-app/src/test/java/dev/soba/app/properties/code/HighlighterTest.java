package dev.soba.app.properties.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.catalogue.PortType.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fxmisc.richtext.model.StyleSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HighlighterTest {
    @Test
    void tellsCodeFromWhatOnlyLooksLikeIt() {
        assertThat(tokens("if (a.new) go('// no', 12) // if", Syntax.JAVASCRIPT))
                .containsExactly("keyword if", "name go", "string '// no'", "number 12", "comment // if");
        assertThat(tokens("{\"a\": \"b\"}", Syntax.JSON)).containsExactly("name \"a\"", "string \"b\"");
    }

    @ParameterizedTest
    @EnumSource(Syntax.class)
    void coversLongAndUnfinishedText(Syntax syntax) {
        String text = "x=\"" + "a\\\"".repeat(30_000);

        assertThat(Highlighter.spansOf(text, syntax).length()).isEqualTo(text.length());
    }

    private static List<String> tokens(String text, Syntax syntax) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (StyleSpan<Collection<String>> span : Highlighter.spansOf(text, syntax)) {
            for (String kind : span.getStyle()) {
                tokens.add(kind + " " + text.substring(start, start + span.getLength()));
            }
            start += span.getLength();
        }
        return tokens;
    }
}
