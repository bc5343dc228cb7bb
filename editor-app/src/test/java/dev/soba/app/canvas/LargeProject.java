package dev.soba.app.canvas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.edit.SetRoot;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import dev.soba.core.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generates an app whose main component has any number of nodes, at the same density. The same size gives the same app. */
public final class LargeProject {
    public static final String MAIN = "/App";
    public static final String IMAGE = "image";
    public static final String TEXT = "text";
    public static final String GREETING = "greeting";
    private static final double COLUMN = 196;
    private static final double ROW = 150;
    private static final int FRAME_COLUMNS = 7;
    private static final int FRAME_ROWS = 8;
    private static final double SHARE_OF_LONG_WIRES = 0.02;

    private record Kind(
            String type,
            String parameter,
            String value,
            List<String> inputs,
            String output,
            String signalIn,
            String signalOut) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("Expression", "expression", "min(a + b, 99)", List.of("a", "b"), "result", "", "isTrueEv"),
            new Kind("Counter", "", "", List.of("startValue"), "currentCount", "increase", ""),
            new Kind("Number", "", "", List.of("value"), "savedValue", "", ""),
            new Kind(
                    "JavaScriptFunction",
                    "functionScript",
                    "Outputs.total = Inputs.price ?? 1",
                    List.of("in-price"),
                    "out-total",
                    "",
                    ""),
            new Kind("Switch", "", "", List.of(), "state", "flip", "switchedToOn"),
            new Kind("Variable2", "name", "", List.of("value"), "value", "", "changed"),
            new Kind("/Part", "", "", List.of("Amount"), "Total", "", ""));

    private final Random random = new Random(8);
    private final List<Node> roots = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Connection> wires = new ArrayList<>();
    private final int logicCount;
    private final int rows;

    private LargeProject(int logicCount) {
        this.logicCount = logicCount;
        rows = (int) Math.round(Math.sqrt(logicCount * 1.15));
    }

    /** One node in fifty is visual, and has a wire from anywhere in the logic. */
    public static Project of(int nodes) {
        int labels = nodes / 50;
        return new LargeProject(nodes - labels - 4).build(labels);
    }

    /** The id of a node near the middle. */
    public static String middleOf(int nodes) {
        LargeProject shape = new LargeProject(nodes - nodes / 50 - 4);
        return "n" + (shape.logicCount / shape.rows / 2 * shape.rows + shape.rows / 2);
    }

    private Project build(int labels) {
        IntStream.range(0, logicCount).forEach(this::addLogic);
        List<Node> children = new ArrayList<>(
                List.of(Node.of(IMAGE, "Image"), Node.of(TEXT, "Text").withParameter("text", "Plain")));
        for (int label = 0; label < labels; label++) {
            int source = random.nextInt(logicCount);
            children.add(Node.of("label" + label, "Text"));
            wires.add(new Connection("n" + source, kinds.get(source).output(), "label" + label, "text"));
        }
        roots.add(0, Node.of("root", "Group").withChildren(children).at(new Position(-260, 0)));
        roots.add(Node.of(GREETING, "String").withParameter("value", "Wired").at(new Position(-260, -120)));
        Component main = new Component(MAIN, Graph.of(roots, wires).withFrames(frames()), Fields.EMPTY);
        return new SetRoot("root").applyTo(Project.named("Large").withComponents(List.of(main, part())));
    }

    private void addLogic(int index) {
        Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        String id = "n" + index;
        Node node =
                Node.of(id, kind.type()).at(new Position(COLUMN * Math.floorDiv(index, rows), ROW * (index % rows)));
        node = kind.parameter().isEmpty()
                ? node
                : node.withParameter(kind.parameter(), kind.value().isEmpty() ? "value " + index : kind.value());
        roots.add(index % 30 == 7 ? node.withComment("Why step " + index + " is here") : node);
        kinds.add(kind);
        if (index < rows) {
            return;
        }
        for (String input : kind.inputs()) {
            int source = sourceFor(index);
            wires.add(new Connection("n" + source, kinds.get(source).output(), id, input));
        }
        for (int attempt = 0; attempt < 3 && !kind.signalIn().isEmpty(); attempt++) {
            int source = sourceFor(index);
            Connection signal = new Connection("n" + source, kinds.get(source).signalOut(), id, kind.signalIn());
            if (!signal.fromPort().isEmpty()
                    && !wires.subList(Math.max(0, wires.size() - 3), wires.size())
                            .contains(signal)) {
                wires.add(signal);
            }
        }
    }

    /** A neighbour in the column before, or now and then any earlier node. */
    private int sourceFor(int index) {
        int columnBefore = index - index % rows - rows;
        return random.nextDouble() < SHARE_OF_LONG_WIRES
                ? random.nextInt(columnBefore + rows)
                : columnBefore + Math.max(0, Math.min(rows - 1, index % rows + random.nextInt(3) - 1));
    }

    private List<Frame> frames() {
        List<Frame> frames = new ArrayList<>();
        List<Frame.Tint> tints = List.of(Frame.Tint.values());
        for (int column = 0; column < logicCount / rows; column += FRAME_COLUMNS) {
            for (int row = 0; row < rows; row += FRAME_ROWS) {
                frames.add(new Frame(
                                Fields.EMPTY.with("id", "frame" + frames.size()).with("fill", Json.of(true)))
                        .withText("Part " + (frames.size() + 1))
                        .withTint(tints.get(frames.size() % tints.size()))
                        .at(new Position(COLUMN * column - 12, ROW * row - 30))
                        .sized(COLUMN * FRAME_COLUMNS - 16, ROW * FRAME_ROWS - 8));
            }
        }
        return frames;
    }

    private static Component part() {
        List<Node> nodes = List.of(
                boundary("in", "Component Inputs", "Amount", "output"),
                boundary("out", "Component Outputs", "Total", "input"));
        return new Component(
                "/Part", Graph.of(nodes, List.of(new Connection("in", "Amount", "out", "Total"))), Fields.EMPTY);
    }

    private static Node boundary(String id, String type, String port, String plug) {
        Node node = Node.of(id, type);
        JsonNode declared = Fields.EMPTY
                .with("name", port)
                .with("plug", plug)
                .with("type", "*")
                .toJson();
        return node.withExtras(node.extras().with("ports", Json.array(List.of(declared))));
    }
}
