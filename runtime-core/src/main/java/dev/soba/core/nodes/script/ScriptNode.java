package dev.soba.core.nodes.script;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.InvalidParameterException;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Code that runs once for each instance, and declares its ports in one of three dialects as it does. */
public final class ScriptNode {
    private static final String TYPE = "Javascript2";
    private static final String CODE = "code";
    private static final String FILE = "externalFile";
    private static final String USES_FILE = "useExternalFile";
    private static final Set<String> OWN_PORTS = Set.of(CODE, FILE, USES_FILE, "scriptInputs", "scriptOutputs");
    private static final Pattern QUOTED_WORD = Pattern.compile("[\"']([\\w*]+)[\"']");
    private static final Pattern REDECLARATION = Pattern.compile("\\b(const|let|class)\\s+(script|define|Node)\\b");
    private static final String STARTER = """
            Script.Inputs = { Name: "string" };
            Script.Outputs = { Greeting: "string", Done: "signal" };

            Script.Signals.Greet = function () {
              Script.Outputs.Greeting = "Hello, " + Script.Inputs.Name;
              Script.Outputs.Done();
            };
            """;

    private ScriptNode() {}

    static NodeType type() {
        Condition external = Condition.is(USES_FILE, "yes");
        return NodeType.named(TYPE, Category.SCRIPTS)
                .labelled("Script")
                .help("JavaScript that lives as long as its component, with its own signals, state and clean-up.")
                .traits(Trait.OPEN_PORTS)
                .initialParameters(Fields.EMPTY.with(CODE, STARTER))
                .ports(
                        input(CODE, PortType.text(Syntax.JAVASCRIPT)).editOnly().shownWhen(external.negate()),
                        input(USES_FILE, oneOf("no", "yes"))
                                .labelled("Use a File")
                                .byDefault("no")
                                .editOnly(),
                        input(FILE, PortType.of(ValueKind.SOURCE))
                                .labelled("File")
                                .editOnly()
                                .shownWhen(external))
                .ports(DeclaredPorts.lists())
                .dynamicPorts(context -> declared(context).ports("", "").stream()
                        .filter(port -> port.plug() == Plug.OUTPUT || !OWN_PORTS.contains(port.name()))
                        .toList())
                .inBrowser(BrowserCode.of("nodes/script/script", "ScriptNode")
                        .script(CODE, ScriptNode::compile)
                        .prepared(ScriptNode::prepare))
                .build();
    }

    /** The project as it is compiled: each Script that names a file of the project has that file's text as its code. */
    public static Project withFilesInlined(Project project, Function<String, Optional<String>> textOfFile) {
        return project.mapNodes(node -> node.type().equals(TYPE)
                        && node.parameters().get(USES_FILE).asText().equals("yes")
                ? node.parameters()
                        .text(FILE)
                        .flatMap(textOfFile)
                        .map(text -> node.withParameter(CODE, text).withParameter(USES_FILE, "no"))
                        .orElse(node)
                : node);
    }

    /** In a block of its own, the code may use a name such as {@code script} for something else. */
    private static Script compile(String text) {
        boolean redeclares = REDECLARATION.matcher(text).find();
        return new Script(false, "Script,Node,define,script,Noodl,Component", redeclares ? "{" + text + "\n}" : text);
    }

    private static Fields prepare(PortContext context, Fields parameters) throws InvalidParameterException {
        if (context.text(USES_FILE).equals("yes")) {
            throw new InvalidParameterException(
                    "The script does not run, because its file is not a UTF-8 text in the project folder. Put it there and choose it as “File”.");
        }
        // A value may be meant for a port that only running the code brings to light.
        Fields all = context.node()
                .parameters()
                .mapValues((name, value) -> parameters.has(name) ? parameters.get(name) : value);
        return declared(context).withSignals(all.without(FILE).without(USES_FILE), "(signals)");
    }

    private static DeclaredPorts declared(PortContext context) {
        String code = context.text(USES_FILE).equals("yes") ? "" : context.text(CODE);
        DeclaredPorts ports = new DeclaredPorts(context, code);
        ScriptOutline outline = ScriptOutline.of(code);
        addTyped(ports, Plug.INPUT, outline.membersAfter("\\.Inputs\\s*+="));
        addTyped(ports, Plug.OUTPUT, outline.membersAfter("\\.Outputs\\s*+="));
        Stream.concat(Mentions.of("Setters", code).stream(), outline.membersAfter("\\.Setters\\s*+=").keySet().stream())
                .forEach(name -> ports.add(Plug.INPUT, name, ANY));
        List<String> signals = new ArrayList<>(Mentions.of("Signals", code));
        signals.addAll(outline.membersAfter("\\.Signals\\s*+=").keySet());
        outline.membersAfter("(?<![\\w.])(?:define|script)\\s*+\\(").forEach((key, value) -> {
            switch (key) {
                case "inputs" -> addTyped(ports, Plug.INPUT, value.members());
                case "outputs" -> addTyped(ports, Plug.OUTPUT, value.members());
                case "signals" -> signals.addAll(value.members().keySet());
                default -> {} // Hooks and methods are no ports.
            }
        });
        signals.forEach(name -> ports.add(Plug.INPUT, name, SIGNAL));
        return ports;
    }

    private static void addTyped(DeclaredPorts ports, Plug plug, Map<String, ScriptOutline> types) {
        types.forEach((name, type) -> ports.add(plug, name, typeOf(type)));
    }

    /** A type is a name, or an object with a name and perhaps the values of a choice. */
    private static PortType typeOf(ScriptOutline type) {
        Map<String, ScriptOutline> details = type.members();
        ScriptOutline inner = details.getOrDefault("type", details.get("name"));
        ScriptOutline enums = details.get("enums");
        if (enums != null && !enums.code().contains("{")) {
            return oneOf(UserPorts.scan(Pattern.compile("[\"']([^\"']*)[\"']"), enums.text())
                    .toArray(String[]::new));
        }
        if (inner != null) {
            return typeOf(inner);
        }
        Matcher name = QUOTED_WORD.matcher(type.text());
        ValueKind kind = name.lookingAt() ? ValueKind.fromId(name.group(1)) : ValueKind.ANY;
        return kind == ValueKind.ENUM ? STRING : PortType.of(kind);
    }
}
