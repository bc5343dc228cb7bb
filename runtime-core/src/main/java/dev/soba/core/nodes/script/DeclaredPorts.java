package dev.soba.core.nodes.script;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The ports of a Function or Script that the user lists, and those that its text mentions. */
final class DeclaredPorts {
    private static final List<ValueKind> KINDS = List.of(
            ValueKind.ANY,
            ValueKind.STRING,
            ValueKind.BOOLEAN,
            ValueKind.NUMBER,
            ValueKind.OBJECT,
            ValueKind.DATE,
            ValueKind.ARRAY,
            ValueKind.COLOR);

    private final PortContext context;
    private final Map<String, PortType> inputs = new LinkedHashMap<>();
    private final Map<String, PortType> outputs = new LinkedHashMap<>();
    private final List<Port> choosers = new ArrayList<>();

    DeclaredPorts(PortContext context, String script) {
        this.context = context;
        Mentions.of("Inputs", script).forEach(name -> add(Plug.INPUT, name, ANY));
        Mentions.of("Outputs", script).forEach(name -> add(Plug.OUTPUT, name, ANY));
        Mentions.called("Outputs", script).forEach(name -> add(Plug.OUTPUT, name, SIGNAL));
        addListed(Plug.INPUT, "scriptInputs", "intype-", KINDS);
        addListed(
                Plug.OUTPUT,
                "scriptOutputs",
                "outtype-",
                Stream.concat(KINDS.stream(), Stream.of(ValueKind.SIGNAL)).toList());
    }

    static List<Port> lists() {
        PortType list = PortType.of(ValueKind.PROP_LIST);
        return List.of(
                input("scriptInputs", list).labelled("Inputs").editOnly().in("Declared Ports"),
                input("scriptOutputs", list).labelled("Outputs").editOnly().in("Declared Ports"));
    }

    private void addListed(Plug plug, String list, String prefix, List<ValueKind> kinds) {
        for (String name : context.names(list)) {
            Port chooser = UserPorts.kindChooser(prefix + name, kinds.toArray(ValueKind[]::new));
            add(plug, name, UserPorts.chosenType(context, chooser));
            choosers.add(chooser.labelled(name).in(plug == Plug.INPUT ? "Input Types" : "Output Types"));
        }
    }

    /** A signal stays one, and a known type is not forgotten. */
    void add(Plug plug, String name, PortType type) {
        (plug == Plug.INPUT ? inputs : outputs)
                .merge(name, type, (seen, added) -> seen.isSignal() || added.equals(ANY) ? seen : added);
    }

    List<Port> ports(String inputPrefix, String outputPrefix) {
        List<Port> ports = new ArrayList<>();
        inputs.forEach((name, type) ->
                ports.add(input(inputPrefix + name, type).labelled(name).in("Inputs")));
        ports.addAll(choosers);
        outputs.forEach((name, type) ->
                ports.add(output(outputPrefix + name, type).labelled(name).in("Outputs")));
        return ports;
    }

    /** The running script needs none of the lists, only to know which outputs are signals. */
    Fields withSignals(Fields parameters, String key) {
        List<JsonNode> signals = outputs.entrySet().stream()
                .filter(entry -> entry.getValue().isSignal())
                .map(entry -> Json.of(entry.getKey()))
                .toList();
        return parameters
                .mapValues((name, value) -> name.matches("script(In|Out)puts|(in|out)type-.*") ? Json.MISSING : value)
                .with(key, signals.isEmpty() ? Json.MISSING : Json.array(signals));
    }
}
