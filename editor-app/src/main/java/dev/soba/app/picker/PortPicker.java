package dev.soba.app.picker;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Flyout;
import dev.soba.app.ui.SearchList;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Port;
import dev.soba.core.edit.Connect;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Asks which output of one node to wire to which input of another. The inputs follow the chosen output. */
public final class PortPicker {
    private static final double COLUMN_WIDTH = 260;

    private final EditorSession session;
    private final Node from;
    private final Node to;
    private final boolean outputIsChosen;
    private final HBox card = styled(new HBox(), "picker", "port-picker");
    private final Flyout flyout = new Flyout(card);
    private final SearchList<Port> inputs = new SearchList<>("Search inputs", presenter(), this::connect);
    private final SearchList<Port> outputs =
            new SearchList<>("Search outputs", presenter(), output -> inputs.focusSearch());

    public PortPicker(EditorSession session, PortQuestion question) {
        this.session = session;
        from = question.from();
        to = question.to();
        outputIsChosen = question.output().isPresent();
        Choices choices = new Choices(session.ports(), session.component().orElseThrow());
        Function<Port, List<Port>> inputsFor = output ->
                choices.inputs(to, output).stream().filter(question::allows).toList();
        List<Port> offered = choices.outputs(from, to).stream()
                .filter(output ->
                        question.allows(output) && !inputsFor.apply(output).isEmpty())
                .toList();
        card.getStylesheets().add(Theme.stylesheet(PortPicker.class, "picker.css"));
        if (offered.isEmpty()) {
            card.setPrefSize(300, 160);
            card.getChildren()
                    .add(Widgets.emptyState(
                            Feather.SLASH,
                            "No ports fit",
                            "%s has no output that %s can take. Try dragging the other way."
                                    .formatted(captionOf(from), captionOf(to))));
            return;
        }
        // Passing over other outputs on the way to the inputs must not change the choice.
        outputs.setFollowsPointer(false);
        outputs.highlighted()
                .subscribe(output -> inputs.setItems(output == null ? List.of() : inputsFor.apply(output)));
        outputs.setItems(offered);
        card.setPrefSize(2 * COLUMN_WIDTH, 420);
        card.getChildren()
                .addAll(styled(column("From", from, outputs), "outputs"), styled(column("To", to, inputs), "inputs"));
    }

    public void show(javafx.scene.Node owner, Point2D at) {
        flyout.show(owner, at.subtract(card.getPrefWidth() / 2, -16));
        card.requestFocus();
        (outputIsChosen ? inputs : outputs).focusSearch();
    }

    private void connect(Port input) {
        Optional.ofNullable(outputs.highlighted().getValue()).ifPresent(output -> {
            flyout.close();
            Connection wire = new Connection(from.id(), output.name(), to.id(), input.name());
            session.apply(new Connect(session.selection().component(), wire));
        });
    }

    private VBox column(String role, Node node, SearchList<Port> list) {
        Label side = label(role, "muted");
        side.setMinWidth(Region.USE_PREF_SIZE);
        HBox heading = styled(new HBox(side, label(captionOf(node), "strong")), "column-heading");
        VBox column = new VBox(heading, list);
        column.setPrefWidth(COLUMN_WIDTH);
        VBox.setVgrow(list, Priority.ALWAYS);
        return column;
    }

    private String captionOf(Node node) {
        return session.ports().captionOf(node);
    }

    private static SearchList.Presenter<Port> presenter() {
        return new SearchList.Presenter<>(
                Port::displayName, port -> port.group() + " " + port.name(), Port::group, PortPicker::row);
    }

    private static Parent row(Port port) {
        Region mark = styled(new Region(), "port-mark", port.type().isSignal() ? "signal" : "value");
        return styled(
                new HBox(
                        mark,
                        label(port.displayName()),
                        new Spacer(),
                        label(port.type().kind().label(), "caption")),
                "picker-row");
    }
}
