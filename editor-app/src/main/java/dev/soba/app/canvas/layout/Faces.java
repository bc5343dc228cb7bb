package dev.soba.app.canvas.layout;

import dev.soba.app.canvas.layout.Face.End;
import dev.soba.app.ui.NodeIcons;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kordamp.ikonli.feather.Feather;

/** Makes the faces of a component's nodes, and of its collapsed frames. */
record Faces(ProjectPorts ports, Component component, TextFit titles, TextFit labels) {
    private static final double ROOM_FOR_TITLE = Card.WIDTH - Card.TITLE_INSET - 8;
    private static final double ROOM_FOR_CHEVRON = 16;
    private static final double ROOM_FOR_LABEL = Card.WIDTH - 2 * Row.INSET - Row.ICON_WIDTH;

    Face of(Node node) {
        NodeType type = ports.typeOf(node).orElse(null);
        Face bare = new Face(
                type,
                type == null ? Feather.HELP_CIRCLE : NodeIcons.of(type),
                type == null ? "-color-fg-subtle" : NodeIcons.token(type),
                ports.captionOf(node),
                List.of(),
                "",
                grouped(endsOf(node, otherId -> true, "")));
        return titled(bare, subtitleOf(node, bare.caption(), type != null), bare.canGroupPorts());
    }

    /** A box with a row for each port inside whose wire leads out. */
    Face of(Frame frame, Map<String, Node> hidden) {
        List<End> ends = hidden.values().stream()
                .flatMap(node ->
                        endsOf(node, otherId -> !hidden.containsKey(otherId), ports.captionOf(node) + ": ").stream())
                .toList();
        Face bare = new Face(null, Feather.LAYERS, FrameBox.tokenOf(frame.tint()), frame.title(), List.of(), "", ends);
        return titled(bare, hidden.size() + (hidden.size() == 1 ? " node" : " nodes"), true);
    }

    private Face titled(Face face, String subtitle, boolean hasChevron) {
        double room = ROOM_FOR_TITLE - (hasChevron ? ROOM_FOR_CHEVRON : 0);
        return new Face(
                face.type(),
                face.icon(),
                face.tone(),
                face.caption(),
                titles.lines(face.caption(), room, 2),
                labels.line(subtitle, room),
                face.ends());
    }

    private String subtitleOf(Node node, String caption, boolean known) {
        String typeName = ports.typeNameOf(node);
        if (!caption.equals(typeName)) {
            return typeName;
        }
        if (known) {
            return "";
        }
        return node.isInstance() ? "Missing component" : "Unknown type";
    }

    private List<End> endsOf(Node node, Predicate<String> leadsTo, String prefix) {
        Map<Socket, End> ends = new LinkedHashMap<>();
        for (Connection wire : component.graph().connectionsOf(node.id())) {
            if (wire.toId().equals(node.id()) && leadsTo.test(wire.fromId())) {
                ends.computeIfAbsent(Socket.endOf(wire), socket -> endAt(node, socket, wire.fromId(), prefix));
            }
            if (wire.fromId().equals(node.id()) && leadsTo.test(wire.toId())) {
                ends.computeIfAbsent(Socket.startOf(wire), socket -> endAt(node, socket, wire.toId(), prefix));
            }
        }
        return List.copyOf(ends.values());
    }

    private End endAt(Node node, Socket socket, String otherId, String prefix) {
        Optional<Port> port = ports.portsOf(component, node).find(socket.plug(), socket.port());
        String name = prefix + port.map(Port::displayName).orElse(socket.port());
        ValueKind kind = port.map(known -> known.type().kind()).orElse(ValueKind.ANY);
        return new End(
                socket,
                name,
                labels.line(name, ROOM_FOR_LABEL),
                kind,
                port.map(Port::group).orElse(""),
                otherId);
    }

    /** A port keeps the group that its type declares if it has company there. The others are sorted by what they are. */
    private static List<End> grouped(List<End> ends) {
        Map<String, Long> sizes = ends.stream().collect(Collectors.groupingBy(End::group, Collectors.counting()));
        return ends.stream()
                .map(end -> sizes.getOrDefault(end.group(), 0L) > 1
                                && !Set.of("", "General").contains(end.group())
                        ? end
                        : new End(
                                end.socket(),
                                end.name(),
                                end.label(),
                                end.kind(),
                                plainGroupOf(end),
                                end.otherNodeId()))
                .toList();
    }

    private static String plainGroupOf(End end) {
        if (end.kind() == ValueKind.SIGNAL) {
            return "Signals";
        }
        return end.socket().plug() == Plug.INPUT ? "Inputs" : "Outputs";
    }
}
