package dev.soba.app.canvas;

import dev.soba.app.canvas.arrange.Alignment;
import dev.soba.app.canvas.arrange.Distribution;
import dev.soba.app.canvas.arrange.Tidy;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.session.ComponentNames;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.core.edit.Batch;
import dev.soba.core.edit.ChangeFrame;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.Extraction;
import dev.soba.core.project.Component;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;

/** What puts a graph in order: frames, alignment, Tidy, and making a component of a part. */
public final class ArrangeCommands {
    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final FrameEditing frames;
    private final Canvas surface;
    private final Background background;
    private final Supplier<Point2D> landingPoint;
    private final BooleanProperty snapsToGrid;
    private final BooleanProperty tidying = new SimpleBooleanProperty();

    ArrangeCommands(
            EditorSession session,
            CanvasViewModel canvas,
            Canvas surface,
            Background background,
            Supplier<Point2D> landingPoint,
            BooleanProperty snapsToGrid) {
        this.session = session;
        this.canvas = canvas;
        this.surface = surface;
        this.background = background;
        this.landingPoint = landingPoint;
        this.snapsToGrid = snapsToGrid;
        frames = new FrameEditing(session, canvas);
    }

    /** The sections of the Arrange menu. */
    public List<List<Command>> sections() {
        return List.of(
                List.of(tidy(), extract(), groupPorts()),
                Stream.concat(Stream.of(addFrame()), ofFrame().stream()).toList(),
                lineUps(),
                List.of(Command.toggling(snapsToGrid, "Snap to Other Nodes", "Snap to Grid")));
    }

    /** What can be done with the selected frame. */
    public List<Command> ofFrame() {
        ObservableValue<Boolean> selected =
                session.editableAnd(() -> session.selectedFrame().isPresent());
        ObservableValue<String> toggle =
                session.stateProperty().map(state -> isCollapsed() ? "Expand Frame" : "Collapse Frame");
        return List.of(
                Command.of(toggle, frames::toggleCollapsed)
                        .on("Shortcut+Period")
                        .when(selected),
                Command.of("Fit Frame to Its Nodes", frames::fitToContent)
                        .when(session.editableAnd(() -> session.selectedFrame().isPresent() && !isCollapsed())),
                Command.of("Bring Frame to Front", frames::bringToFront).when(selected),
                Command.of("Send Frame to Back", frames::sendToBack).when(selected));
    }

    Command addFrame() {
        ObservableValue<String> label =
                session.stateProperty().map(state -> selectedCount() > 0 ? "Frame Selection" : "Add Frame");
        return Command.of(label, () -> frames.add(landingPoint.get()))
                .on("Shortcut+G")
                .when(session.editableAnd(() -> true));
    }

    Command tidy() {
        return Command.of(tidying.map(busy -> busy ? "Tidying…" : "Tidy"), this::startTidying)
                .on("Shortcut+T")
                .when(session.editableAnd(() -> selectedCount() != 1 && !isCollapsed()));
    }

    Command extract() {
        return Command.of("Extract Component…", this::askForName)
                .on("Shortcut+Shift+E")
                .when(session.editableAnd(() -> selectedCount() > 0));
    }

    Command groupPorts() {
        ObservableValue<Optional<Card>> card = canvas.layoutProperty()
                .flatMap(layout -> session.stateProperty().map(state -> selectedCard()));
        return Command.of(
                        card.map(found ->
                                found.filter(Card::hasGroupedPorts).isPresent() ? "Ungroup Ports" : "Group Ports"),
                        () -> selectedCard()
                                .ifPresent(found -> canvas.fold(found.id(), folds -> folds.toggled(found.id()))))
                .on("Shortcut+Shift+G")
                .when(card.map(Optional::isPresent));
    }

    List<Command> lineUps() {
        return Stream.concat(
                        Stream.of(Alignment.values()).map(way -> lineUp(way.label(), 2, way::apply)),
                        Stream.of(Distribution.values()).map(way -> lineUp(way.label(), 3, way::apply)))
                .toList();
    }

    private Command lineUp(String label, int fewest, UnaryOperator<List<Block>> way) {
        return Command.of(label, () -> {
                    List<Block> blocks = new Blocks(canvas.layout())
                            .around(session.selection().nodeIds());
                    if (blocks.size() >= fewest) {
                        session.apply(Block.joined(way.apply(blocks))
                                .placing(label, session.selection().component()));
                    }
                })
                .when(session.editableAnd(() -> selectedCount() >= fewest));
    }

    /** The selected nodes, else what the selected frame holds, else the whole component. */
    private void startTidying() {
        GraphLayout layout = canvas.layout();
        Blocks finder = new Blocks(layout);
        Optional<FrameBox> frame = canvas.selectedFrame();
        List<Block> blocks = frame.map(finder::within)
                .orElseGet(() ->
                        selectedCount() > 0 ? finder.around(session.selection().nodeIds()) : finder.all());
        if (blocks.size() > Tidy.MOST_BLOCKS) {
            Sheet.tell(
                    surface,
                    "That is too much to tidy at once",
                    "Tidy lays out up to %,d nodes, trees and frames, and these are %,d. Select a part, or put parts in frames."
                            .formatted(Tidy.MOST_BLOCKS, blocks.size()));
        } else if (!blocks.isEmpty() && !tidying.get()) {
            tidying.set(true);
            background.run(
                    () -> Block.joined(Tidy.of(blocks, layout)),
                    tidied -> finishTidying(layout, frame, tidied),
                    cause -> {
                        tidying.set(false);
                        Sheet.tell(surface, "The nodes could not be tidied", cause);
                    });
        }
    }

    /** If the graph was edited or left meanwhile, the result is of no use. */
    private void finishTidying(GraphLayout before, Optional<FrameBox> frame, Block tidied) {
        tidying.set(false);
        if (before.graph().equals(canvas.layout().graph())) {
            String component = session.selection().component();
            List<Edit> edits = new ArrayList<>(List.of(tidied.placing("Tidy", component)));
            frame.ifPresent(box -> edits.add(new ChangeFrame(
                    "Tidy", component, box.index(), FrameEditing.around(box.frame(), tidied.bounds()))));
            session.apply(new Batch("Tidy", edits));
            if (!canvas.visibleArea().contains(tidied.bounds())) {
                canvas.choose(Viewport.fitting(tidied.bounds(), canvas.size()));
            }
        }
    }

    private void askForName() {
        Component source = session.component().orElseThrow();
        Extraction extraction =
                new Extraction(session.ports(), source, session.selection().nodeIds());
        String folder = ComponentPaths.parent(source.name());
        extraction
                .objection()
                .ifPresentOrElse(
                        reason -> Sheet.tell(surface, "These nodes cannot become a component", reason),
                        () -> Sheet.askName(
                                surface,
                                "Name the new component",
                                "",
                                "Extract",
                                name -> ComponentNames.objectionTo(session.project(), name, folder + "/" + name),
                                name -> extractInto(folder + "/" + name)));
    }

    private void extractInto(String name) {
        String instanceId = Component.newId();
        Function<Node, Position> placeOf =
                node -> canvas.layout().card(node.id()).map(Card::position).orElseGet(node::position);
        session.apply(new Extraction(
                        session.ports(),
                        session.component().orElseThrow(),
                        session.selection().nodeIds())
                .into(name, instanceId, placeOf));
        session.reveal(session.selection().component(), instanceId);
    }

    private Optional<Card> selectedCard() {
        return session.selection()
                .onlyNodeId()
                .flatMap(canvas.layout()::card)
                .filter(card -> card.face().canGroupPorts());
    }

    private boolean isCollapsed() {
        return session.selectedFrame().filter(Frame::isCollapsed).isPresent();
    }

    private int selectedCount() {
        return session.selection().nodeIds().size();
    }
}
