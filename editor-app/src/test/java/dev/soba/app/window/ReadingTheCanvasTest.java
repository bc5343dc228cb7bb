package dev.soba.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Row;
import dev.soba.core.edit.Connect;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class ReadingTheCanvasTest extends CanvasDriver {
    @Test
    void portsAndCommentsAreReadAndChangedWhereTheyAre() throws IOException {
        openTheCounter();
        moveTo(pointOf("sum"), Motion.DIRECT);
        awaitHint("two lines of a card");
        moveTo(onScreen(card("sum").rowEnd(5).add(60, 0)), Motion.DIRECT);
        awaitHint("TooLongForItsRow");

        clickOn(onScreen(card("sum").chevron()));
        assertThat(card("sum").rows()).extracting(Row::role).containsExactly(Row.Role.CLOSED_GROUP);
        clickOn(onScreen(card("sum").rowEnd(0).add(60, 0)));
        assertThat(card("sum").rows()).hasSize(7);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.G);
        assertThat(card("sum").rows()).hasSize(6);

        drag(onScreen(card("free").rowEnd(0)))
                .dropTo(onScreen(card("store").rowEnd(0).add(50, 0)));
        await(() -> graph().connections().contains(new Connection("free", "savedValue", "store", "value")));

        // The badge comes with the pointer, and can be hit only once it has been painted.
        do {
            moveTo(pointOf("count"), Motion.DIRECT);
            await(() -> canvas().hoveredProperty()
                    .getValue()
                    .ownerCard()
                    .map(Card::id)
                    .equals(Optional.of("count")));
            moveTo(badgeOf("count"), Motion.DIRECT);
        } while (!onFx(() -> canvas().hoveredProperty().getValue() instanceof Target.OnBadge));
        clickOn(badgeOf("count"), Motion.DIRECT);
        Region editor = awaitNode(".comment-editor");
        write("Why");
        double left = onFx(() -> editor.getBoundsInParent().getMinX());
        drag(".comment-heading").dropBy(-40, 0);
        assertThat(onFx(() -> editor.getBoundsInParent().getMinX())).isLessThan(left);
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        await(() -> graph().node("count").orElseThrow().comment().equals(Optional.of("Why")));
        moveTo(badgeOf("count"), Motion.DIRECT);
        awaitHint("Why");
        push(KeyCode.SHORTCUT, KeyCode.SLASH);
        write("!");
        push(KeyCode.ESCAPE);
        assertThat(card("count").node().comment()).contains("Why");

        undoAll(2);
    }

    @Test
    void aFrameCarriesItsNodesCollapsesAndIsStyled() throws IOException {
        openTheCounter();
        select("free", "sum");
        push(KeyCode.SHORTCUT, KeyCode.G);
        push(KeyCode.F2);
        write("Sums");
        press("Dashed");
        press("XL");
        press(".frame-tint");
        interact(() -> lookup(".frame-panel .slider").queryAllAs(Slider.class).forEach(slider -> slider.setValue(30)));
        press("Send Frame to Back");
        assertThat(frame().frame()
                        .fields()
                        .without("id")
                        .without("x")
                        .without("y")
                        .without("width")
                        .without("height")
                        .toString())
                .contains(
                        "\"text\":\"Sums\"",
                        "\"dashed\"",
                        "\"extra-large\"",
                        "\"teal\"",
                        "\"opacity\":0.3",
                        "\"cornerRadius\":30",
                        "\"zIndex\":-1");

        Position before = card("free").position();
        drag(onScreen(Areas.centre(frame().handle()))).dropBy(-30, 20);
        assertThat(card("free").position().x()).isLessThan(before.x() - 15);
        assertThat(card("count").position()).isEqualTo(new Position(260, 30));

        double width = frame().bounds().getWidth();
        drag(onScreen(new Point2D(frame().bounds().getMinX(), frame().bounds().getMaxY() - 40)))
                .dropBy(-25, 0);
        assertThat(frame().bounds().getWidth()).isGreaterThan(width + 15);

        interact(() -> session().apply(new Connect(APP, new Connection("count", "currentCount", "free", "value"))));
        clickOn(onScreen(frame().chevron()));
        await(() -> canvas().graphLayout().card("free").isEmpty());
        assertThat(frame().card().orElseThrow().rows()).extracting(Row::name).containsExactly("Number: Value");
        push(KeyCode.SHORTCUT, KeyCode.D);
        await(() -> graph().frames().size() == 2
                && graph().nodes().size() == 10
                && canvas().graphLayout().cards().size() == 6);
        push(KeyCode.SHORTCUT, KeyCode.PERIOD);
        push(KeyCode.DELETE);
        await(() ->
                graph().frames().size() == 1 && canvas().graphLayout().cards().size() == 8);

        undoAll(15);
    }

    @Test
    void nodesAreSnappedAlignedTidiedAndExtracted() throws IOException {
        openTheCounter();
        drag(pointOf("free"))
                .dropTo(pointOf("count")
                        .add(2, 0)
                        .add(0, pointOf("free").getY() - pointOf("count").getY()));
        assertThat(card("free").position().x()).isEqualTo(260);
        runFromPalette("snap to grid");
        drag(pointOf("free")).dropBy(-33, 27);
        assertThat(List.of(card("free").position().x(), card("free").position().y()))
                .allMatch(value -> value % 20 == 0);

        select("count", "store", "free");
        clickOn(pointOf("count"), MouseButton.SECONDARY);
        clickOn("Align and Distribute");
        clickOn("Align Left");
        await(() -> graph().node("store").orElseThrow().position().x()
                == graph().node("free").orElseThrow().position().x());
        runFromPalette("distribute v");
        assertThat(card("store").bounds().getMinY() - card("count").bounds().getMaxY())
                .isCloseTo(
                        card("free").bounds().getMinY() - card("store").bounds().getMaxY(), Offset.offset(1.0));

        push(KeyCode.ESCAPE);
        push(KeyCode.SHORTCUT, KeyCode.T);
        await(() -> canvas().graphLayout().wires().stream()
                .allMatch(wire ->
                        wire.from().bounds().getMaxX() < wire.to().bounds().getMinX()));
        assertThat(onFx(() -> canvas().graphLayout().cards().stream()
                        .allMatch(card ->
                                canvas().graphLayout().cardsIn(card.bounds()).size() == 1)))
                .isTrue();

        select("count");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        replaceText(".sheet-card .text-field", "Tally");
        push(KeyCode.ENTER);
        await(() -> session().selectedNode().map(Node::type).equals(Optional.of("/Tally")));
        await(() -> String.valueOf(inPreview("document.querySelector('button').click(), document.body.innerText"))
                .matches("(?s).*[2-9].*"));

        undoAll(6);
    }
}
