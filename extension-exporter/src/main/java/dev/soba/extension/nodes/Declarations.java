package dev.soba.extension.nodes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Availability;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.Target;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.ExtensionContext;
import java.util.List;
import java.util.stream.Stream;

/** What the declarations of the extension nodes share. */
final class Declarations {
    static final Availability ANYWHERE = Availability.only(Target.EXTENSION);
    static final String THROUGH_THE_WORKER =
            "Put it in a background component behind a Receive Message, and ask for it from here with Send Message.";
    static final Availability OUTSIDE_SITES = ANYWHERE.notIn(THROUGH_THE_WORKER, ExtensionContext.CONTENT);
    static final Availability IN_THE_WORKER =
            OUTSIDE_SITES.notIn(THROUGH_THE_WORKER, ExtensionContext.POPUP, ExtensionContext.OPTIONS);

    static final PortType ARRAY = PortType.of(ValueKind.ARRAY);
    /** -1 stands for the active tab. */
    static final Port TAB = Port.input("tabId", PortType.NUMBER).byDefault(-1);

    private Declarations() {}

    /** Starts a type, whose name and class follow from its label. */
    static NodeType.Builder declare(String label, String module) {
        String name = label.replace(" ", "");
        return NodeType.named("extension." + name, Category.EXTENSION)
                .labelled(label)
                .inBrowser(code(module, name));
    }

    static BrowserCode code(String module, String className) {
        return BrowserCode.of("extension/nodes/" + module, className).prepared(Declarations::withListsAsArrays);
    }

    static List<Permission> api(String name, String reason) {
        return List.of(new Permission(Permission.Kind.API, name, reason));
    }

    static boolean isGiven(PortContext node, String input) {
        return node.isWired(Plug.INPUT, input) || !node.text(input).isEmpty();
    }

    /** The names of a list, whether it is stored as an array or as text, with or without brackets and quotes. */
    static List<String> listAt(PortContext node, String port) {
        JsonNode stored = node.value(port);
        return (stored.isArray()
                        ? stored.valueStream().map(JsonNode::asText)
                        : Stream.of(stored.asText("").split("[,\n]")))
                .map(name -> name.replaceAll("^[\\s\\[\"']+|[\\s\\]\"']+$", ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static Fields withListsAsArrays(PortContext node, Fields parameters) {
        NodePorts ports = node.ports().portsOf(node.component(), node.node());
        return parameters.mapValues((name, value) -> ports.find(Plug.INPUT, name)
                        .filter(port -> port.type().kind() == ValueKind.STRING_LIST)
                        .isPresent()
                ? Json.array(listAt(node, name).stream().map(Json::of).toList())
                : value);
    }
}
