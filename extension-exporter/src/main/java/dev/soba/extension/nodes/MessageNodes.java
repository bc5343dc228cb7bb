package dev.soba.extension.nodes;

import static dev.soba.core.catalogue.Plug.INPUT;
import static dev.soba.core.catalogue.Plug.OUTPUT;
import static dev.soba.core.catalogue.Port.FAILURE;
import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.NUMBER;
import static dev.soba.core.catalogue.PortType.STRING;
import static dev.soba.extension.nodes.Declarations.ANYWHERE;
import static dev.soba.extension.nodes.Declarations.TAB;
import static dev.soba.extension.nodes.Declarations.declare;

import dev.soba.core.catalogue.Condition;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.project.ExtensionContext;
import java.util.List;
import java.util.Set;

/** Nodes by which the parts of an extension talk to each other. */
final class MessageNodes {
    private static final String MODULE = "messages";

    private MessageNodes() {}

    static List<NodeType> all() {
        return List.of(
                declare("Send Message", MODULE)
                        .help("Sends an action with data to the worker, the popup or a tab, and gives the answer.")
                        .available(ANYWHERE.notInWhen(
                                node -> Set.of("content", "tab").contains(node.text("target")),
                                "It cannot reach a tab from there. Send to the background, and pass the message on with another Send Message.",
                                ExtensionContext.CONTENT))
                        .captionFrom("action")
                        .ports(input("target", PortType.oneOf("background", "popup", "content", "tab"))
                                .byDefault("background"))
                        .ports(TAB.shownWhen(Condition.is("target", "content", "tab")))
                        .ports(input("action", STRING), input("data", ANY), output("response", ANY))
                        .signals(INPUT, "send")
                        .signals(OUTPUT, "sent", "responded")
                        .ports(FAILURE)
                        .build(),
                declare("Receive Message", MODULE)
                        .help("Hears the messages with the listed actions, or all, and can answer them.")
                        .available(ANYWHERE)
                        .captionFrom("actions")
                        .ports(Port.names("actions"), input("responseData", ANY))
                        .ports(output("action", STRING), output("data", ANY))
                        .ports(output("senderId", NUMBER).labelled("Sender Tab Id"))
                        .ports(output("senderUrl", STRING).labelled("Sender URL"))
                        .signals(INPUT, "respond")
                        .signals(OUTPUT, "received")
                        .build());
    }
}
