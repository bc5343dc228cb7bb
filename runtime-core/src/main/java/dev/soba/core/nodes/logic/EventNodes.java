package dev.soba.core.nodes.logic;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.core.catalogue.PortType.oneOf;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.PortType.Choice;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.project.NameLists;
import java.util.List;

/** Nodes that carry a signal and values between components, with no wire. */
public final class EventNodes {
    private static final String MODULE = "nodes/events";
    private static final String SENDER = "Event Sender";
    private static final String CHANNEL = "channelName";
    private static final String PAYLOAD = "payload";

    private EventNodes() {}

    public static List<NodeType> all() {
        PortType audiences = oneOf(
                new Choice("global", "Whole App"),
                new Choice("parent", "Parents"),
                new Choice("children"),
                new Choice("siblings"));
        return List.of(
                NodeType.named(SENDER, Category.LOGIC)
                        .traits(NodeType.Trait.SHAPES_OTHER_NODES)
                        .labelled("Send Event")
                        .help("Sends a signal, with values, to the Receive Event nodes on the same channel.")
                        .captionFrom(CHANNEL)
                        .ports(
                                input(CHANNEL, STRING)
                                        .labelled("Channel")
                                        .byDefault("")
                                        .editOnly(),
                                input("propagation", audiences)
                                        .labelled("Send To")
                                        .byDefault("global"),
                                Port.names(PAYLOAD).in("Payload"),
                                input("sendEvent", SIGNAL).labelled("Send"))
                        .dynamicPorts(
                                context -> UserPorts.named(context.names(PAYLOAD), "", Plug.INPUT, ANY, "Payload"))
                        .inBrowser(MODULE, "SendEvent")
                        .build(),
                NodeType.named("Event Receiver", Category.LOGIC)
                        .labelled("Receive Event")
                        .help("Gives a signal, and the values sent along, when an event comes on its channel.")
                        .captionFrom(CHANNEL)
                        .ports(
                                input(CHANNEL, STRING).labelled("Channel"),
                                input("enabled", BOOLEAN).byDefault(true),
                                input("consume", oneOf("never", "always")).byDefault("never"),
                                output("eventReceived", SIGNAL).labelled("Received"))
                        .dynamicPorts(EventNodes::payloadOfSenders)
                        .inBrowser(MODULE, "ReceiveEvent")
                        .build());
    }

    private static List<Port> payloadOfSenders(PortContext context) {
        List<String> names = context.project().components().stream()
                .flatMap(component -> component.graph().nodes().stream())
                .filter(node -> node.type().equals(SENDER)
                        && node.parameters().get(CHANNEL).asText().equals(context.text(CHANNEL)))
                .flatMap(node -> NameLists.of(node.parameters().get(PAYLOAD)).stream())
                .toList();
        return UserPorts.named(names, "", Plug.OUTPUT, ANY, "Payload");
    }
}
