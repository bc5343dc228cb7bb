package dev.soba.core.nodes.visual;

import dev.soba.core.catalogue.PortContext;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Styled;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every box is positioned, so that later ones lie over earlier ones, and that costs the browser a layer each. The plain
 * leaves at the start of a Group are painted in the same order without, which makes long lists faster.
 */
final class PaintOrder {

    private static final Set<String> LEAVES = Set.of("Text", "Image", "net.noodl.controls.button");
    private static final Pattern LAYERING =
            Pattern.compile("position|transform.*|opacity|zIndex|mixBlendMode|styleCss|cssClassName|variant|this");

    private PaintOrder() {}

    static Fields markIfUnlayered(PortContext context, Fields parameters) {
        List<Node> siblings = context.component()
                .graph()
                .parentOf(context.node().id())
                .filter(parent -> parent.type().equals("Group"))
                .map(Node::children)
                .filter(children -> children.stream().allMatch(PaintOrder::keepsItsOrder))
                .orElse(List.of());
        for (Node sibling : siblings.subList(0, Math.min(siblings.size(), PortContext.LEADING_CHILDREN))) {
            if (!isPlainLeaf(context, sibling)) {
                break;
            }
            if (sibling.id().equals(context.node().id())) {
                return parameters.with("unlayered", Json.of(true));
            }
        }
        return parameters;
    }

    /** Columns has no position and reaches over the node before it, and a component or a Repeater may stand for one. */
    private static boolean keepsItsOrder(Node node) {
        return LEAVES.contains(node.type()) || node.type().matches("Group|net\\.noodl\\.(controls\\..*|visual\\.icon)");
    }

    private static boolean isPlainLeaf(PortContext context, Node node) {
        Stream<Styled> looks = Stream.concat(Stream.of(node), context.project().variantOf(node).stream());
        return LEAVES.contains(node.type())
                && node.children().isEmpty()
                && Stream.concat(
                                looks.flatMap(PaintOrder::setPorts),
                                wiredPorts(context.component().graph(), node))
                        .noneMatch(LAYERING.asMatchPredicate());
    }

    private static Stream<String> setPorts(Styled look) {
        Stream<Fields> states = look.stateParameters().toJson().valueStream().map(Fields::of);
        return Stream.concat(Stream.of(look.parameters()), states).flatMap(values -> values.keys().stream());
    }

    private static Stream<String> wiredPorts(Graph graph, Node node) {
        return graph.connectionsOf(node.id()).stream()
                .map(wire -> wire.toId().equals(node.id()) ? wire.toPort() : wire.fromPort());
    }
}
