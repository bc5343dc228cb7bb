package dev.soba.core.nodes.data;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.BrowserCode.Script;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.PortType.Syntax;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;

/** The Repeater, and the node through which a row talks to it. */
public final class RepeaterNodes {
    private static final String MODULE = "nodes/data/repeater";

    private RepeaterNodes() {}

    public static List<NodeType> all() {
        return List.of(repeater(), item());
    }

    private static NodeType repeater() {
        PortType script = PortType.text(Syntax.JAVASCRIPT);
        PortType modes = oneOf(new Choice("explicit", "One Component"), new Choice("dynamic", "Chosen by Script"));
        return NodeType.named("For Each", Category.VISUAL)
                .labelled("Repeater")
                .help("Shows a component once for each Object of an Array.")
                .traits(Trait.VISUAL)
                .ports(
                        input("items", ArrayNodes.ARRAY),
                        input("templateType", modes).byDefault("explicit"),
                        input("template", PortType.of(ValueKind.COMPONENT))
                                .onlyWhen(Condition.is("templateType", "explicit")),
                        input("templateScript", script).editOnly().onlyWhen(Condition.is("templateType", "dynamic")),
                        input("refresh", SIGNAL),
                        output("itemActionItemId", STRING).labelled("Item Id"))
                .group(
                        "Advanced",
                        input("inputMappingScript", script)
                                .labelled("Input Mapping")
                                .editOnly(),
                        input("deferUpdates", BOOLEAN).byDefault(false),
                        input("transitionUpdates", BOOLEAN).byDefault(false),
                        output("isUpdating", BOOLEAN))
                .dynamicPorts(RepeaterNodes::itemOutputs)
                .inBrowser(BrowserCode.of(MODULE, "Repeater")
                        .prepared(RepeaterNodes::withProjectSettings)
                        .script(
                                "templateScript",
                                text -> new Script(false, "item", "var component;" + text + "\n;return component"))
                        .script("inputMappingScript", text -> new Script(false, "map,object", text)))
                .build();
    }

    private static Fields withProjectSettings(PortContext context, Fields parameters) {
        Fields settings = context.project().settings();
        Fields result = parameters;
        if (settings.get("repeaterCreateComponentsAsync").asBoolean() && !parameters.has("deferUpdates")) {
            result = result.with("deferUpdates", Json.of(true));
        }
        return settings.get("repeaterDisabledWhenUnmounted").asBoolean()
                ? result.with("onlyWhenMounted", Json.of(true))
                : result;
    }

    /** An output whose type is unknown may be a signal or a value, and is offered as both. */
    private static List<Port> itemOutputs(PortContext context) {
        List<Port> outputs = context.portsOfComponent(context.text("template"), Plug.OUTPUT);
        List<String> signals = outputs.stream()
                .filter(port -> port.type().isSignal() || port.type().kind() == ValueKind.ANY)
                .map(Port::name)
                .toList();
        return UserPorts.join(
                UserPorts.named(signals, "itemOutputSignal-", Plug.OUTPUT, SIGNAL, "Item Signals"),
                UserPorts.relayed(
                        outputs.stream().filter(port -> !port.type().isSignal()).toList(),
                        "itemOutput-",
                        "Item Outputs"));
    }

    private static NodeType item() {
        return NodeType.named("For Each Actions", Category.DATA)
                .labelled("Repeater Item")
                .help("Tells a row of a Repeater its item, and lets it animate before it is removed.")
                .ports(
                        output("itemId", STRING),
                        output("added", SIGNAL),
                        output("tryRemove", SIGNAL),
                        input("removeCompleted", SIGNAL))
                .inBrowser(MODULE, "RepeaterItem")
                .build();
    }
}
