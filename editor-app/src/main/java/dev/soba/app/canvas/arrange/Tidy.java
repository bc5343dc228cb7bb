package dev.soba.app.canvas.arrange;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.core.project.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays blocks out in columns along their wires, from left to right, with ELK's layered algorithm. */
public final class Tidy {
    /** Beyond this it takes longer than anybody waits. */
    public static final int MOST_BLOCKS = 1000;

    private static final double BETWEEN_COLUMNS = 110;
    private static final double BETWEEN_ROWS = 30;

    private final GraphLayout layout;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<String, Member> members = new HashMap<>();

    private record Member(Block block, ElkNode node) {}

    private Tidy(GraphLayout layout) {
        this.layout = layout;
    }

    /** The result starts at the top left corner of where the blocks were. Slow, and safe on any thread. */
    public static List<Block> of(List<Block> blocks, GraphLayout layout) {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        return new Tidy(layout).arrange(blocks);
    }

    private List<Block> arrange(List<Block> blocks) {
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_COLUMNS);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BETWEEN_ROWS);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, BETWEEN_COLUMNS);
        List<Member> all = blocks.stream().map(this::add).toList();
        layout.wires().forEach(this::add);
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        List<Block> placed = all.stream()
                .map(member ->
                        member.block().at(member.node().getX(), member.node().getY()))
                .toList();
        Point2D back = Areas.topLeft(Block.joined(blocks).bounds())
                .subtract(Areas.topLeft(Block.joined(placed).bounds()));
        return placed.stream().map(block -> block.shifted(back)).toList();
    }

    private Member add(Block block) {
        Member member = new Member(block, ElkGraphUtil.createNode(graph));
        member.node().setDimensions(block.bounds().getWidth(), block.bounds().getHeight());
        member.node().setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        block.nodes().keySet().stream()
                .flatMap(id -> layout.graph().node(id).stream())
                .flatMap(Node::subtree)
                .forEach(node -> members.put(node.id(), member));
        return member;
    }

    private void add(Wire wire) {
        Member from = members.get(wire.connection().fromId());
        Member to = members.get(wire.connection().toId());
        if (from == null || to == null || from.node().equals(to.node())) {
            return;
        }
        ElkGraphUtil.createSimpleEdge(
                portOf(from, PortSide.EAST, wire.curve().start()),
                portOf(to, PortSide.WEST, wire.curve().end()));
    }

    private static ElkPort portOf(Member member, PortSide side, Point2D onCanvas) {
        Rectangle2D bounds = member.block().bounds();
        ElkPort port = ElkGraphUtil.createPort(member.node());
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(
                side == PortSide.EAST ? bounds.getWidth() : 0,
                Math.max(0, Math.min(bounds.getHeight(), onCanvas.getY() - bounds.getMinY())));
        return port;
    }
}
