package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArrangingTest extends InBrowser {
    private static String box(String name, int width, int height) {
        return "{id: '%s', type: 'Group', parameters: {cssClassName: '%s', width: {value: %d, unit: 'px'}, height: {value: %d, unit: 'px'}}}"
                .formatted(name, name, width, height);
    }

    @Test
    void columnsRepeatTheirRatiosAndFoldWhenSpaceIsShort() throws IOException {
        String cell =
                "{id: '%1$s', type: 'Group', parameters: {cssClassName: '%1$s', height: {value: 50, unit: 'px'}}}";
        Probe probe = openProbed(
                """
                {id: 'root', type: 'Group', children: [{id: 'columns', type: 'net.noodl.visual.columns',
                  parameters: {layoutString: '1 3', marginX: 20, marginY: 10, minWidth: 150}, children: [%s, %s, %s]}]}""".formatted(cell.formatted("a"), cell.formatted("b"), cell.formatted("c")),
                "probe.out-shown > a.mounted");
        assertThat(boxOf(".b")).containsExactly(255L, 0L, 745L, 50L);
        assertThat(boxOf(".c")).containsExactly(0L, 60L, 235L, 50L);

        probe.send("shown", "false");
        expect(".c").hasCSS("width", "745px");
        page.setViewportSize(500, 600);

        expect(".c").hasCSS("width", "500px");
        assertThat(boxOf(".c")).startsWith(0L, 60L);
    }

    @Test
    void columnsTakeNoClicksFromTheButtonAboveThem() throws IOException {
        open(Sketch.main("""
                {id: 'root', type: 'Group', children: [{id: 'button', type: 'net.noodl.controls.button'},
                  {id: 'columns', type: 'net.noodl.visual.columns', children: [{id: 'text', type: 'Text'}]}]}"""));

        assertThat(page.evaluate("document.elementFromPoint(20, 20).tagName")).isEqualTo("BUTTON");
    }

    @Test
    void aCircleCoversOnlyItsAnglesWithItsStrokeInside() throws IOException {
        open(
                Sketch.main(
                        "{id: 'circle', type: 'Circle', parameters: {size: '200', endAngle: 90, strokeEnabled: true, strokeWidth: 20}}"));

        assertThat(
                        page.evaluate(
                                "[[130, 70], [163, 37], [70, 70], [130, 130]].map((at) => document.elementFromPoint(...at).getAttribute('fill') ?? '')"))
                .isEqualTo(List.of("red", "none", "", ""));
    }

    @Test
    void aDragMovesItsChildAlongItsAxisWithinTheParentAndSnapsBack() throws IOException {
        Probe probe = openProbed(
                """
                {id: 'root', type: 'Group', parameters: {width: {value: 300, unit: 'px'}, paddingRight: 10}, children: [
                  {id: 'drag', type: 'Drag', parameters: {inputPositionX: 20, 'snapToPositionX.value': 5, 'snapToPositionX.duration': 40}, children: [%s]}]}""".formatted(box("knob", 50, 50)),
                "drag.positionX > probe.in-x",
                "drag.onStop > probe.in-dropped",
                "drag.boundingWidth > probe.in-width",
                "probe.out-snap > drag.snapToPositionX.do");
        probe.await("width", "50");

        drag(30, 10, 900, 200);

        probe.awaitSignal("dropped");
        assertThat(boxOf(".knob")).startsWith(240L, 0L);
        probe.signal("snap");
        probe.await("x", "5");
    }

    private Probe openScroller() throws IOException {
        return openProbed(
                """
                {id: 'root', type: 'Group', parameters: {flexDirection: 'row', width: {value: 300, unit: 'px'}, scrollEnabled: true, nativeScroll: false,
                  scrollSnapEnabled: true, scrollSnapToEveryItem: true, 'scrollToIndex.index': 2, 'scrollToIndex.duration': 40, 'scrollToElement.duration': 0},
                  children: [%s, %s, %s, %s]}""".formatted(box("a", 200, 100), box("b", 200, 100), box("c", 200, 100), box("d", 200, 100)),
                "root.onScrollPositionChanged > probe.in-position",
                "root.onScrollEnd > probe.in-ended",
                "b.onClick > probe.in-clicked",
                "probe.out-index > root.scrollToIndex.do",
                "probe.out-element > root.scrollToElement.do",
                "b.this > root.scrollToElement.element");
    }

    @Test
    void aGroupScrollsToAnIndexAndToAnElement() throws IOException {
        Probe probe = openScroller();

        probe.signal("index");
        probe.await("position", "400");
        probe.signal("element");

        probe.await("position", "200");
        probe.awaitSignal("ended");
    }

    @Test
    void aDraggedGroupSnapsToItsNearestChildWithoutClickingIt() throws IOException {
        Probe probe = openScroller();

        drag(250, 50, 100, 50);

        probe.await("position", "200");
        assertThat(probe.history("clicked")).isEmpty();
    }

    @Test
    void aGroupHasFocusUntilSomethingElseIsClicked() throws IOException {
        Probe probe = openProbed(
                "{id: 'root', type: 'Group', children: [%s]}".formatted(box("a", 100, 100)),
                "a.focused > probe.in-focused",
                "a.focusLost > probe.in-lost",
                "probe.out-focus > a.focus");

        probe.signal("focus");
        probe.awaitSignal("focused");
        page.mouse().click(50, 50);
        assertThat(probe.history("lost")).isEmpty();
        page.mouse().click(500, 500);

        probe.awaitSignal("lost");
    }

    @Test
    void aGroupThatDefersItsChildrenSaysSoUntilTheyAreDrawn() throws IOException {
        Probe probe = openProbed(
                "{id: 'root', type: 'Group', parameters: {deferChildren: true}, children: [%s]}"
                        .formatted(box("a", 100, 100)),
                "root.isUpdating > probe.in-updating",
                "probe.out-shown > a.mounted");
        expect(".a").isVisible();

        probe.send("shown", "false");

        expect(".a").hasCount(0);
        probe.await("updating", "false");
        assertThat(probe.history("updating")).containsExactly(false, true, false);
    }

    @Test
    void aCssDefinitionIsAddedOnceAndFollowsItsWire() throws IOException {
        String sheet = "{id: '%s', type: 'CSS Definition', parameters: {style: '.a {opacity: 0.5} /* </style> */'}}";
        Probe probe = openProbed(
                String.join(",", box("a", 10, 10), sheet.formatted("one"), sheet.formatted("two")),
                "probe.out-css > one.style",
                "probe.out-css > two.style");
        expect(".a").hasCSS("opacity", "0.5");
        expect("style").hasCount(2);

        probe.send("css", "''");

        expect(".a").hasCSS("opacity", "1");
    }
}
