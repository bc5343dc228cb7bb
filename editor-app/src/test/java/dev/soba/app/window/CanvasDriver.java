package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;

/** Works the canvas of a small counter app. */
abstract class CanvasDriver extends WindowDriver {
    static final String APP = "/App";
    private static final String PROJECT = """
            {'name':'Counter','version':'4','rootNodeId':'root','components':[
              {'name':'/App','graph':{'roots':[
                {'id':'root','type':'Group','x':0,'y':0,'children':[
                  {'id':'button','type':'net.noodl.controls.button','parameters':{'label':'More'}},
                  {'id':'shown','type':'/Shown'},{'id':'row','type':'Group'}]},
                {'id':'count','type':'Counter','x':260,'y':30},
                {'id':'store','type':'Variable2','x':480,'y':60,'parameters':{'name':'total'}},
                {'id':'sum','type':'Expression','x':480,'y':230,'label':'A label that is far too long to fit on two lines of a card',
                  'parameters':{'expression':'a + b + c + d + e + aPortWithANameTooLongForItsRow'}},
                {'id':'free','type':'Number','x':250,'y':330}],
               'connections':[
                {'fromId':'button','fromProperty':'onClick','toId':'count','toProperty':'increase'},
                {'fromId':'count','fromProperty':'currentCount','toId':'store','toProperty':'value'},
                %s]}},
              {'name':'/Shown','graph':{'roots':[
                {'id':'text','type':'Text','x':260,'y':0},{'id':'read','type':'Variable2','x':0,'y':0,'parameters':{'name':'total'}}],
               'connections':[{'fromId':'read','fromProperty':'value','toId':'text','toProperty':'text'}]}}]}""".formatted(Stream.of(
                    "a", "b", "c", "d", "e", "aPortWithANameTooLongForItsRow")
            .map(port -> "{'fromId':'free','fromProperty':'savedValue','toId':'sum','toProperty':'" + port + "'}")
            .collect(Collectors.joining(",")));

    private List<Component> first;

    void openTheCounter() throws IOException {
        Files.writeString(projects.resolve("project.json"), PROJECT.replace('\'', '"'));
        open(projects);
        first = onFx(() -> session().project().components());
        awaitInPreview("More");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DIGIT0);
    }

    Card card(String id) {
        return onFx(() -> canvas().graphLayout().card(id).orElseThrow());
    }

    FrameBox frame() {
        return onFx(() -> canvas().graphLayout().frames().get(0));
    }

    Graph graph() {
        return session().component().orElseThrow().graph();
    }

    Point2D onScreen(Point2D onCanvas) {
        return onFx(() -> canvas().onScreen(onCanvas));
    }

    /** Where the last badge of a node is, if it has no text. */
    Point2D badgeOf(String id) {
        return onScreen(
                new Point2D(card(id).bounds().getMaxX() - 16, card(id).bounds().getMinY() - 5));
    }

    Point2D wireFrom(String id) {
        return onScreen(layout -> layout.wires().stream()
                .filter(wire -> wire.from().id().equals(id))
                .findFirst()
                .orElseThrow()
                .curve()
                .pointAt(0.5));
    }

    void select(String... ids) {
        interact(() -> session().selectNodes(Set.of(ids)));
    }

    void awaitSelected(String... ids) {
        await(() -> session().selection().nodeIds().equals(Set.of(ids)));
    }

    void pick(String words) {
        choose(".quick-pick", words);
        await(() -> lookup(".quick-pick").tryQuery().isEmpty());
    }

    void runFromPalette(String words) {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        pick(words);
    }

    void awaitHint(String text) {
        await(() -> lookup(".node-hint").queryLabeled().isVisible()
                && lookup(".node-hint").queryLabeled().getText().contains(text));
    }

    /** Each edit so far is one step. */
    void undoAll(int edits) {
        interact(canvas()::focus);
        for (int step = 0; step < edits; step++) {
            assertThat(onFx(() -> session().project().components()))
                    .as("before undo " + (step + 1))
                    .isNotEqualTo(first);
            push(KeyCode.SHORTCUT, KeyCode.Z);
        }
        assertThat(onFx(() -> session().project().components())).isEqualTo(first);
    }
}
