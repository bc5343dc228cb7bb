package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType.Choice;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.SVGPath;

/** Drawings, 16 pixels square, for the choices that are easier to see than to read. */
final class ChoiceIcons {
    private static final String START = "M2.5 2.5v11 M5.5 6h8 M5.5 10h5";
    private static final String MIDDLE = "M8 2v1.5 M8 12.5v1.5 M3 6h10 M5.5 10h5";
    private static final String END = "M13.5 2.5v11 M2.5 6h8 M5.5 10h5";
    private static final String EDGES = "M1.5 2.5v11 M14.5 2.5v11 ";

    private record Icon(String value, String path) {}

    private static final List<Icon> ALIGNMENT = List.of(
            new Icon("left", START),
            new Icon("top", START),
            new Icon("flex-start", START),
            new Icon("center", MIDDLE),
            new Icon("right", END),
            new Icon("bottom", END),
            new Icon("flex-end", END));
    private static final List<Icon> TEXT_ALIGNMENT = List.of(
            new Icon("left", "M2.5 4.5h11 M2.5 8h6 M2.5 11.5h9"),
            new Icon("center", "M2.5 4.5h11 M5 8h6 M3.5 11.5h9"),
            new Icon("right", "M2.5 4.5h11 M7.5 8h6 M4.5 11.5h9"));
    private static final List<Icon> DISTRIBUTION = List.of(
            new Icon("flex-start", "M2.5 2.5v11 M5.5 5v6 M8.5 5v6"),
            new Icon("center", "M8 2v12 M4.5 5v6 M11.5 5v6"),
            new Icon("flex-end", "M13.5 2.5v11 M7.5 5v6 M10.5 5v6"),
            new Icon("space-between", EDGES + "M3.5 5v6 M12.5 5v6"),
            new Icon("space-around", EDGES + "M4.5 5v6 M11.5 5v6"),
            new Icon("space-evenly", EDGES + "M6 5v6 M10 5v6"));
    private static final List<Icon> DIRECTION = List.of(
            new Icon("column", "M8 3v10 M4.5 9.5l3.5 3.5l3.5 -3.5"),
            new Icon("row", "M3 8h10 M9.5 4.5l3.5 3.5l-3.5 3.5"),
            new Icon("none", "M2.5 2.5h7v7h-7z M12 6.5h1.5v7h-7v-1.5"));
    private static final List<Icon> SIZE_MODE = List.of(
            new Icon("explicit", "M2.5 2.5h11v11h-11z"),
            new Icon("contentHeight", "M2.5 2.5v11 M13.5 2.5v11 M8 2v4 M6 4.5l2 2l2 -2 M8 14v-4 M6 11.5l2 -2l2 2"),
            new Icon("contentWidth", "M2.5 2.5h11 M2.5 13.5h11 M2 8h4 M4.5 6l2 2l-2 2 M14 8h-4 M11.5 6l-2 2l2 2"),
            new Icon("contentSize", "M2.5 6h3.5v-3.5 M13.5 6h-3.5v-3.5 M2.5 10h3.5v3.5 M13.5 10h-3.5v3.5"));

    private static final Map<String, List<Icon>> BY_PORT = Map.of(
            "alignX", ALIGNMENT,
            "alignY", ALIGNMENT,
            "alignItems", ALIGNMENT,
            "textAlignX", TEXT_ALIGNMENT,
            "textAlignY", ALIGNMENT,
            "justifyContent", DISTRIBUTION,
            "flexDirection", DIRECTION,
            "sizeMode", SIZE_MODE);

    private ChoiceIcons() {}

    static boolean canDraw(Port port) {
        List<Choice> choices = port.type().choices();
        return !choices.isEmpty() && choices.stream().allMatch(choice -> indexOf(port, choice) >= 0);
    }

    /** Start, middle, end, however the port lists them. */
    static List<Choice> inOrder(Port port, List<Choice> choices) {
        return choices.stream()
                .sorted(Comparator.comparingInt(choice -> indexOf(port, choice)))
                .toList();
    }

    static Node of(PortViewModel target, Choice choice) {
        SVGPath path = new SVGPath();
        path.setContent(
                iconsOf(target.port()).get(indexOf(target.port(), choice)).path());
        Pane icon = Widgets.styled(new Pane(Widgets.styled(path, "stroke")), "choice-icon");
        target.follow(() -> icon.setRotate(isVertical(target) ? 90 : 0));
        return icon;
    }

    private static boolean isVertical(PortViewModel target) {
        boolean inRow = target.valueOfSibling("flexDirection").asText().equals("row");
        return switch (target.port().name()) {
            case "alignY", "textAlignY" -> true;
            case "alignItems" -> inRow;
            case "justifyContent" -> !inRow;
            default -> false;
        };
    }

    private static int indexOf(Port port, Choice choice) {
        return iconsOf(port).stream().map(Icon::value).toList().indexOf(choice.value());
    }

    private static List<Icon> iconsOf(Port port) {
        return BY_PORT.getOrDefault(port.name(), List.of());
    }
}
