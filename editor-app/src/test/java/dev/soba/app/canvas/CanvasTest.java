package dev.soba.app.canvas;

import static dev.soba.app.session.Sessions.graph;
import static dev.soba.app.session.Sessions.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Sessions;
import dev.soba.core.edit.Clipping;
import dev.soba.core.project.Position;
import dev.soba.core.storage.ProjectAssets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanvasTest {
    private static final TextFit FIT = new TextFit(text -> 6);

    private final EditorSession session = Sessions.of("""
            {'rootNodeId':'root','components':[{'name':'/App','graph':{'roots':[
              {'id':'root','type':'Group','x':0,'y':0,'children':[
                {'id':'row','type':'Group','label':'Row'},
                {'id':'button','type':'net.noodl.controls.button'},
                {'id':'image','type':'Image','label':'Logo','parameters':{'src':'art/logo.png'}}]},
              {'id':'count','type':'Counter','x':400,'y':0},
              {'id':'old','type':'Web Router','x':-400,'y':0}],
             'connections':[
              {'fromId':'button','fromProperty':'onClick','toId':'count','toProperty':'increase'},
              {'fromId':'old','fromProperty':'path','toId':'button','toProperty':'label'},
              {'fromId':'gone','fromProperty':'x','toId':'count','toProperty':'reset'}]}}]}""");
    private final CanvasViewModel canvas = new CanvasViewModel(session, FIT, FIT);
    private final List<String> asked = new ArrayList<>();
    private final PointerViewModel pointer = new PointerViewModel(
            session,
            canvas,
            new Dragging(session, canvas, () -> false),
            new WireDrawing(
                    session,
                    canvas,
                    question ->
                            asked.add(question.from().id() + ">" + question.to().id())),
            point -> Optional.empty());
    private final NodeEditing editing = new NodeEditing(session, canvas);

    @BeforeEach
    void giveTheViewASize() {
        canvas.resize(new Dimension2D(1200, 800));
    }

    @Test
    void showsOnlyWiredPortsAndTellsWiresApart() {
        assertThat(card("button").rows())
                .extracting(row -> row.socket().orElseThrow().port())
                .containsExactly("label", "onClick");
        assertThat(card("old").face().subtitle()).isEqualTo("Unknown type");
        assertThat(canvas.layout().wires())
                .extracting(Wire::kind)
                .containsExactly(Wire.Kind.SIGNAL, Wire.Kind.VALUE, Wire.Kind.FAULTY);
    }

    @Test
    void aGraphThatWasInViewStaysSoWhenTheCanvasNarrows() {
        canvas.zoom(0.5);
        canvas.resize(new Dimension2D(700, 800));

        assertThat(canvas.visibleArea().contains(canvas.layout().bounds())).isTrue();
    }

    @Test
    void draggingMovesANodeInOneStep() {
        drag(middle("count"), middle("count").add(30, 50));

        assertThat(card("count").position()).isEqualTo(new Position(430, 50));
        session.undo();
        assertThat(card("count").position()).isEqualTo(new Position(400, 0));
    }

    @Test
    void aVisualNodeDropsIntoAGroupOrBesideASibling() {
        drag(middle("image"), middle("row"));
        assertThat(outline(session)).startsWith("Group(Row(Logo) Button)");

        drag(middle("button"), Areas.topLeft(card("row").bounds()).add(40, 2));
        assertThat(outline(session)).startsWith("Group(Button Row(Logo))");
    }

    @Test
    void logicDoesNotDropIntoAGroup() {
        drag(middle("count"), middle("row"));

        assertThat(graph(session).parentOf("count")).isEmpty();
    }

    @Test
    void aChildLeavesItsTreeOnlyWhenDraggedWellAway() {
        drag(middle("image"), middle("image").add(10, 12));
        assertThat(graph(session).parentOf("image")).isPresent();

        drag(middle("image"), new Point2D(300, 400));
        assertThat(graph(session).parentOf("image")).isEmpty();
        assertThat(card("image").offstage()).isTrue();
    }

    @Test
    void aMarqueeSelectsWhatItTouches() {
        drag(new Point2D(-500, -50), new Point2D(10, 10));

        assertThat(session.selection().nodeIds()).containsExactlyInAnyOrder("old", "root");
    }

    @Test
    void draggingFromTheConnectorAsksForPorts() {
        drag(card("count").connector(), middle("image"));
        drag(card("count").connector(), new Point2D(900, 900));

        assertThat(asked).containsExactly("count>image");
    }

    @Test
    void aWireEndsWhereTheButtonIsReleased() {
        pointer.press(card("count").connector(), false);
        pointer.drag(middle("count"), false);
        pointer.release(middle("image"), false);

        assertThat(asked).containsExactly("count>image");
    }

    @Test
    void aClickedWireCanBeDeleted() {
        Point2D onWire = canvas.layout().wires().get(0).curve().pointAt(0.5);
        drag(onWire, onWire);
        editing.delete();

        assertThat(graph(session).connections())
                .extracting(wire -> wire.fromId())
                .containsExactly("old", "gone");
    }

    @Test
    void newVisualNodesJoinTheTreeAndLogicLandsOnFreeCanvas() {
        add("Text");
        session.selectNodes(Set.of("row"));
        add("Text");
        add("Counter");

        assertThat(outline(session)).isEqualTo("Group(Row(Text) Button Logo Text) Counter Web Router Counter");
        Card added = card(session.selectedNode().orElseThrow().id());
        assertThat(canvas.layout().cardsIn(added.bounds())).containsExactly(added);
        assertThat(added.bounds().getMinX())
                .isGreaterThan(canvas.layout().boundsOfTree(card("root")).getMaxX());
    }

    @Test
    void theNextTreeBecomesTheRootAfterTheRootWasDeleted() {
        session.selectNodes(Set.of("root"));
        editing.delete();
        add("Group");

        assertThat(session.project().rootNodeId()).isEqualTo(session.selection().onlyNodeId());
    }

    @Test
    void pastingOntoTheCopiedGroupMakesSiblings() {
        session.selectNodes(Set.of("row"));
        Clipping clipping = editing.copy().orElseThrow();
        editing.paste(clipping, Point2D.ZERO);
        editing.paste(clipping, Point2D.ZERO);

        assertThat(outline(session)).startsWith("Group(Row Row Row Button Logo)");
    }

    @Test
    void copiedNodesReachAnotherProjectWithTheirFiles(@TempDir Path source, @TempDir Path destination)
            throws IOException {
        Files.writeString(source.resolve("project.json"), "{}");
        Files.writeString(Files.createDirectory(source.resolve("art")).resolve("logo.png"), "pixels");
        session.selectNodes(Set.of("image", "button", "count"));
        String text = NodeClipboard.toText(editing.copy().orElseThrow(), source);
        EditorSession other =
                Sessions.of("{'components':[{'name':'/B','graph':{'roots':[{'id':'r','type':'Group'}]}}]}");

        Clipping clipping = NodeClipboard.fromText(text).orElseThrow();
        NodeClipboard.copyAssets(clipping, new ProjectAssets(destination));
        new NodeEditing(other, new CanvasViewModel(other, FIT, FIT)).paste(clipping, Point2D.ZERO);

        assertThat(outline(other)).isEqualTo("Group(Button Logo) Counter");
        assertThat(graph(other).connections()).hasSize(1);
        assertThat(destination.resolve("art/logo.png")).hasContent("pixels");
        assertThat(NodeClipboard.fromText("a shopping list")).isEmpty();
    }

    @Test
    void zoomKeepsThePointUnderThePointerAndFitShowsAll() {
        Point2D inView = new Point2D(200, 100);
        Point2D under = canvas.viewport().toCanvas(inView);

        canvas.zoom(2, inView);
        assertThat(canvas.viewport().toCanvas(inView).distance(under)).isLessThan(1e-6);

        canvas.pan(new Point2D(5000, 0));
        canvas.fit();
        Rectangle2D visible = canvas.viewport().visibleArea(canvas.size());
        assertThat(visible.contains(canvas.layout().bounds())).isTrue();
    }

    @Test
    void longTitlesWrapOnceAndAreThenCut() {
        assertThat(FIT.lines("one two three four five six", 60, 2)).containsExactly("one two", "three fou…");
    }

    private void add(String type) {
        editing.add(Sessions.CATALOGUE.find(type).orElseThrow(), Point2D.ZERO);
    }

    private void drag(Point2D from, Point2D to) {
        pointer.press(from, false);
        pointer.drag(from.midpoint(to), false);
        pointer.drag(to, false);
        pointer.release(to, false);
    }

    private Card card(String id) {
        return canvas.layout().card(id).orElseThrow();
    }

    private Point2D middle(String id) {
        return Areas.centre(card(id).bounds());
    }
}
