package dev.soba.core.nodes.navigation;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.ANY;
import static dev.soba.core.catalogue.PortType.SIGNAL;

import dev.soba.core.catalogue.Category;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.UserPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Node;
import java.util.List;

/** Show Popup and Close Popup. */
public final class PopupNodes {
    private static final String MODULE = "nodes/navigation/popup";
    private static final String CLOSE = "NavigationClosePopup";

    private PopupNodes() {}

    public static List<NodeType> all() {
        PortType names = PortType.of(ValueKind.STRING_LIST);
        return List.of(
                NodeType.named("NavigationShowPopup", Category.NAVIGATION)
                        .labelled("Show Popup")
                        .help("Shows a component above everything else.")
                        .captionFrom("target")
                        .ports(
                                input("target", PortType.of(ValueKind.COMPONENT)),
                                input("show", SIGNAL),
                                output("Closed", SIGNAL))
                        .dynamicPorts(PopupNodes::portsOfPopup)
                        .inBrowser(MODULE, "ShowPopup")
                        .build(),
                NodeType.named(CLOSE, Category.NAVIGATION)
                        .labelled("Close Popup")
                        .help("Closes the popup that it stands in, and can hand results back.")
                        .ports(
                                input("results", names).editOnly(),
                                input("closeActions", names).editOnly(),
                                input("close", SIGNAL))
                        .dynamicPorts(context -> closingPorts(context.node(), "result-", Plug.INPUT))
                        .inBrowser(MODULE, "ClosePopup")
                        .build());
    }

    private static List<Port> portsOfPopup(PortContext context) {
        String target = context.text("target");
        List<Port> closing = context.project().component(target).stream()
                .flatMap(popup -> popup.graph().nodes().stream())
                .filter(node -> node.type().equals(CLOSE))
                .flatMap(node -> closingPorts(node, "closeResult-", Plug.OUTPUT).stream())
                .toList();
        return UserPorts.join(
                UserPorts.relayed(context.portsOfComponent(target, Plug.INPUT), "popupParam-", "Popup Inputs"),
                closing);
    }

    private static List<Port> closingPorts(Node closer, String resultPrefix, Plug plug) {
        return UserPorts.join(
                UserPorts.named(NameLists.of(closer.parameters().get("results")), resultPrefix, plug, ANY, "Results"),
                UserPorts.named(
                        NameLists.of(closer.parameters().get("closeActions")),
                        "closeAction-",
                        plug,
                        SIGNAL,
                        "Close Actions"));
    }
}
