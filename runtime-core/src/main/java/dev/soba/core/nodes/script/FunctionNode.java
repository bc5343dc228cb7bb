package dev.soba.core.nodes.script;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The body of an async function. Its ports are those listed by the user, and those that its text mentions. */
final class FunctionNode {
    private static final String SCRIPT = "functionScript";
    private static final String MEMBER = "(?:\\.(\\w++)|\\[\\s*+\"([^\"\\n]++)\"\\s*+]|\\[\\s*+'([^'\\n]++)'\\s*+])";
    private static final Pattern INPUT = Pattern.compile("Inputs" + MEMBER);
    private static final Pattern OUTPUT = Pattern.compile("Outputs" + MEMBER);
    private static final Pattern CALLED_OUTPUT = Pattern.compile("Outputs" + MEMBER + "(?:\\.send)?\\s*+\\(\\s*+\\)");
    private static final List<ValueKind> KINDS = List.of(
            ValueKind.ANY,
            ValueKind.STRING,
            ValueKind.BOOLEAN,
            ValueKind.NUMBER,
            ValueKind.OBJECT,
            ValueKind.DATE,
            ValueKind.ARRAY,
            ValueKind.COLOR);

    private FunctionNode() {}

    static NodeType type() {
        PortType list = PortType.of(ValueKind.PROP_LIST);
        return NodeType.named("JavaScriptFunction", Category.SCRIPTS)
                .labelled("Function")
                .help("Runs your JavaScript. Inputs.name and Outputs.name become ports.")
                .ports(
                        input(SCRIPT, PortType.text(Syntax.JAVASCRIPT))
                                .labelled("Script")
                                .editOnly(),
                        input("run", SIGNAL))
                .group(
                        "Declared Ports",
                        input("scriptInputs", list).labelled("Inputs").editOnly(),
                        input("scriptOutputs", list).labelled("Outputs").editOnly())
                .dynamicPorts(context -> UserPorts.join(inputs(context), outputs(context)))
                .inBrowser(BrowserCode.of("nodes/script/function", "ScriptFunction")
                        .script(SCRIPT, text -> new Script(true, "Inputs,Outputs,Noodl,Component", text))
                        .prepared(FunctionNode::withSignals))
                .build();
    }

    private static List<Port> inputs(PortContext context) {
        List<Port> ports =
                new ArrayList<>(UserPorts.named(mentioned(INPUT, context), "in-", Plug.INPUT, ANY, "Inputs"));
        for (String name : context.names("scriptInputs")) {
            Port chooser = UserPorts.kindChooser("intype-" + name, KINDS.toArray(ValueKind[]::new));
            ports.add(input("in-" + name, UserPorts.chosenType(context, chooser))
                    .labelled(name)
                    .in("Inputs"));
            ports.add(chooser.labelled(name).in("Input Types"));
        }
        return ports;
    }

    private static List<Port> outputs(PortContext context) {
        Map<String, PortType> types = new LinkedHashMap<>();
        mentioned(OUTPUT, context).forEach(name -> types.put(name, ANY));
        mentioned(CALLED_OUTPUT, context).forEach(name -> types.put(name, SIGNAL));
        List<Port> ports = new ArrayList<>();
        ValueKind[] kinds =
                Stream.concat(KINDS.stream(), Stream.of(ValueKind.SIGNAL)).toArray(ValueKind[]::new);
        for (String name : context.names("scriptOutputs")) {
            Port chooser = UserPorts.kindChooser("outtype-" + name, kinds);
            types.merge(
                    name, UserPorts.chosenType(context, chooser), (seen, chosen) -> seen.isSignal() ? seen : chosen);
            ports.add(chooser.labelled(name).in("Output Types"));
        }
        types.forEach((name, type) ->
                ports.add(output("out-" + name, type).labelled(name).in("Outputs")));
        return ports;
    }

    private static List<String> mentioned(Pattern pattern, PortContext context) {
        return pattern.matcher(context.text(SCRIPT))
                .results()
                .flatMap(match -> IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .filter(Objects::nonNull))
                .distinct()
                .toList();
    }

    private static Fields withSignals(PortContext context, Fields parameters) {
        List<JsonNode> signals = outputs(context).stream()
                .filter(port -> port.type().isSignal())
                .map(port -> Json.of(port.displayName()))
                .toList();
        return parameters
                .without("scriptInputs")
                .without("scriptOutputs")
                .with("signals", signals.isEmpty() ? Json.MISSING : Json.array(signals));
    }
}
