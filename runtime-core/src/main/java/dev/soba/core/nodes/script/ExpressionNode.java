package dev.soba.core.nodes.script;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One JavaScript expression, in which each name is an input. */
final class ExpressionNode {
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'");
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\w$.])([\\p{L}_$][\\p{L}\\w$]*+)");
    private static final Set<String> MATH = words("min max cos sin tan sqrt pi round floor ceil abs random");
    private static final Set<String> NOT_INPUTS = words("""
            Math window document undefined Vars true false null Boolean expression run
            break case catch class const continue debugger default delete do else enum export extends finally for function
            if import in instanceof new return super switch this throw try typeof var void while with""");

    private ExpressionNode() {}

    static NodeType type() {
        return NodeType.named("Expression", Category.SCRIPTS)
                .help("Works out a formula such as price * count. Each name in it becomes an input.")
                .captionFrom("expression")
                .ports(input("expression", PortType.text(Syntax.JAVASCRIPT)).editOnly(), input("run", SIGNAL))
                .ports(output("result", ANY), output("isTrue", BOOLEAN), output("isFalse", BOOLEAN))
                .ports(
                        output("isTrueEv", SIGNAL).labelled("On True"),
                        output("isFalseEv", SIGNAL).labelled("On False"))
                .dynamicPorts(
                        context -> UserPorts.named(inputsOf(context.text("expression")), "", Plug.INPUT, ANY, "Inputs"))
                .onServer()
                .inBrowser(BrowserCode.of("nodes/script/expression", "Expression")
                        .script("expression", ExpressionNode::compile))
                .build();
    }

    private static Script compile(String text) {
        String inputs = inputsOf(text).stream().map(name -> name + "=0").collect(Collectors.joining(",", "{", "}"));
        String supplied = namesIn(text)
                .filter(MATH::contains)
                .map(name -> "const %s=Math.%s;".formatted(name, name.equals("pi") ? "PI" : name))
                .collect(Collectors.joining());
        return new Script(
                false, inputs, supplied + "return(" + text.stripTrailing().replaceFirst(";$", "") + "\n)");
    }

    private static List<String> inputsOf(String text) {
        return namesIn(text)
                .filter(name -> !MATH.contains(name) && !NOT_INPUTS.contains(name))
                .toList();
    }

    private static Stream<String> namesIn(String text) {
        return UserPorts.scan(NAME, QUOTED.matcher(text).replaceAll("\"\"")).stream();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split("\\s+"));
    }
}
