package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.model.NumberNotation;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Margins and paddings, each on its side of a drawing of the box. */
public final class SpacingBox extends VBox {
    private final List<PortViewModel> ports;
    private final Label objection = Objections.label();

    public SpacingBox(List<PortViewModel> ports) {
        this.ports = ports;
        getStyleClass().add("spacing-box");
        getChildren().addAll(ring("Margin", ring("Padding", styled(new Region(), "core"))), objection);
    }

    /** One ring of the drawing around the next, or only the next if the node has no such ports. */
    private Node ring(String title, Node inside) {
        String prefix = title.toLowerCase(Locale.ROOT);
        BorderPane sides = new BorderPane();
        Map<String, Consumer<Node>> places = Map.of(
                "Top", sides::setTop, "Right", sides::setRight, "Bottom", sides::setBottom, "Left", sides::setLeft);
        // In this order Tab goes clockwise.
        for (String side : List.of("Top", "Right", "Bottom", "Left")) {
            ports.stream()
                    .filter(port -> port.port().name().equals(prefix + side))
                    .map(this::field)
                    .forEach(places.getOrDefault(side, sides::setCenter));
        }
        if (sides.getChildren().isEmpty()) {
            return inside;
        }
        sides.setCenter(inside);
        Label caption = Widgets.label(title, "caption");
        StackPane.setAlignment(caption, Pos.TOP_LEFT);
        return styled(new StackPane(caption, sides), "ring", prefix);
    }

    private TextField field(PortViewModel target) {
        NumberNotation number = new NumberNotation(target, true);
        TextField field = Typing.bind(new TextField(), target, number);
        field.setId("port-" + target.port().name());
        field.setDisable(target.isReadOnly());
        field.setOnMouseClicked(click -> field.selectAll());
        NumberGestures.stepWithArrows(field, number);
        NumberGestures.scrubOn(field, number);
        BorderPane.setAlignment(field, Pos.CENTER);
        target.objectionProperty().subscribe((before, reason) -> objection.setText(reason));
        target.follow(() -> {
            field.setPromptText(number.placeholder().isEmpty() ? "0" : number.placeholder());
            Widgets.toggleClass(field, "wired", target.wiredFrom().isPresent());
        });
        return Widgets.hinted(field, target.port().displayName() + ". Type or drag; clear it to reset.");
    }
}
