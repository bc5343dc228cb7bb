package dev.soba.core.nodes.script;

import com.oracle.js.parser.ErrorManager;
import com.oracle.js.parser.Lexer;
import com.oracle.js.parser.Parser;
import com.oracle.js.parser.ParserException;
import com.oracle.js.parser.ScriptEnvironment;
import com.oracle.js.parser.Source;
import com.oracle.truffle.regex.RegexOptions;
import com.oracle.truffle.regex.RegexSource;
import com.oracle.truffle.regex.RegexSyntaxException;
import com.oracle.truffle.regex.flavor.js.JSRegexValidator;
import com.oracle.truffle.regex.tregex.buffer.CompilationBuffer;
import com.oracle.truffle.regex.tregex.string.Encoding;
import dev.soba.core.catalogue.BrowserCode.Script;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Checks user scripts. In a bundle they share one file, which a single syntax error would stop from loading. */
public final class ScriptSyntax {
    private static final int REMEMBERED_SCRIPTS = 4096;
    private static final ScriptEnvironment LANGUAGE = ScriptEnvironment.builder()
            .ecmaScriptVersion(ScriptEnvironment.ES_2024)
            .annexB(true)
            .classFields(true)
            .privateFieldsIn(true)
            .allowBigInt(true)
            .build();

    private final Map<Script, Optional<String>> faults = new ConcurrentHashMap<>();

    public static String functionOf(Script script) {
        return (script.isAsync() ? "async " : "") + "function(" + script.parameters() + "){" + script.body() + "\n}";
    }

    /** What is wrong with a script, if anything. */
    public Optional<String> faultOf(Script script) {
        if (faults.size() > REMEMBERED_SCRIPTS) {
            faults.clear();
        }
        return faults.computeIfAbsent(script, ScriptSyntax::check);
    }

    private static Optional<String> check(Script script) {
        try {
            // Alone, the body cannot close its function. In its function, it cannot clash with the parameters.
            parser(script.body()).parseFunctionBody(false, script.isAsync());
            parser("(" + functionOf(script) + ")").parse();
            return Optional.empty();
        } catch (ParserException malformed) {
            long lastLine = Math.max(
                    1, script.body().replaceFirst("\\n\\)$", "").lines().count());
            String cause =
                    malformed.getRawMessage().lines().findFirst().orElse("").replace("eof", "the end");
            return Optional.of("line " + Math.min(malformed.getLineNumber(), lastLine) + ": " + cause);
        } catch (StackOverflowError tooDeep) {
            return Optional.of("its brackets are nested too deeply");
        }
    }

    private static Parser parser(String code) {
        return new Parser(LANGUAGE, Source.sourceFor("script", code), new ErrorManager.ThrowErrorManager()) {
            // The parser itself does not look inside regular expressions, but browsers do before they run anything.
            @Override
            protected void validateLexerToken(Lexer.LexerToken literal) {
                if (literal instanceof Lexer.RegexToken regex) {
                    try {
                        String text = "/" + regex.getExpression() + "/" + regex.getOptions();
                        var origin = com.oracle.truffle.api.source.Source.newBuilder("regex", text, "pattern")
                                .build();
                        RegexSource pattern = new RegexSource(
                                regex.getExpression(), regex.getOptions(), RegexOptions.DEFAULT, origin);
                        new JSRegexValidator(null, pattern, new CompilationBuffer(Encoding.UTF_16)).validate();
                    } catch (RegexSyntaxException malformed) {
                        throw error("Invalid regular expression /" + regex.getExpression() + "/: "
                                + malformed.getMessage());
                    }
                }
            }
        };
    }
}
