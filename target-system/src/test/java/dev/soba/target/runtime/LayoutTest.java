package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.page.MaterialIcons;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest extends InBrowser {
    @Test
    void aLaterNodeLiesOverAnEarlierOneThoughPlainLeavesGetNoLayer() throws IOException {
        open(Sketch.main("""
                {id: 'root', type: 'Group', children: [
                  {id: 'first', type: 'Text', parameters: {text: 'first'}},
                  {id: 'cover', type: 'Group', parameters: {position: 'absolute', cssClassName: 'cover'}},
                  {id: 'last', type: 'Text', parameters: {text: 'last'}}]}"""));

        expect("text=first").hasCSS("position", "static");
        assertThat(page.evaluate("[5, 27].map((y) => document.elementFromPoint(5, y).textContent)"))
                .isEqualTo(List.of("", "last"));
    }

    @Test
    void oddStoredValuesCountAsUnset() throws IOException {
        open(Sketch.main("""
                {id: 'text', type: 'Text', parameters: {cssClassName: 'text', sizeMode: 'childSize', fontSize: {value: '20', unit: 'px'},
                  lineHeight: {value: '120%', unit: 'px'}, letterSpacing: {value: '', unit: 'px'}}}"""));

        expect(".text").hasCSS("font-size", "20px");
        expect(".text").hasCSS("line-height", "normal");
        expect(".text").hasCSS("letter-spacing", "normal");
        expect(".text").hasCSS("white-space", "pre-wrap");
    }

    @Test
    void percentagesAlongTheDirectionShareWhatIsLeft() throws IOException {
        open(Sketch.main("""
                {id: 'row', type: 'Group', parameters: {flexDirection: 'row'}, children: [
                  {id: 'a', type: 'Group', parameters: {width: {value: 200, unit: 'px'}}},
                  {id: 'b', type: 'Group', parameters: {cssClassName: 'b', width: {value: 25, unit: '%'}}},
                  {id: 'c', type: 'Group', parameters: {cssClassName: 'c', width: 50, marginTop: 40}}]}"""));

        assertThat(boxOf(".b")).containsExactly(200L, 0L, 267L, 600L);
        assertThat(boxOf(".c")).containsExactly(467L, 40L, 533L, 560L);
    }

    @Test
    void alignmentPushesInFlowAndAnchorsOutOfIt() throws IOException {
        open(Sketch.main("""
                {id: 'row', type: 'Group', parameters: {flexDirection: 'row'}, children: [
                  {id: 'a', type: 'Group', parameters: {cssClassName: 'a', alignX: 'right', alignY: 'bottom',
                    width: {value: 10, unit: '%', isFixed: true}, height: {value: 50, unit: 'px'}}},
                  {id: 'b', type: 'Group', parameters: {cssClassName: 'b', position: 'absolute', alignX: 'center',
                    alignY: 'bottom', width: 20, height: 10, transformY: -5}}]}"""));

        assertThat(boxOf(".a")).containsExactly(900L, 550L, 100L, 50L);
        assertThat(boxOf(".b")).containsExactly(400L, 535L, 200L, 60L);
    }

    @Test
    void aNumberOnAWireKeepsTheUnitAndTheBoxIsReported() throws IOException {
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', children: [
                  {id: 'px', type: 'Group', parameters: {cssClassName: 'px', width: {value: 1, unit: 'px'}}},
                  {id: 'share', type: 'Group'},
                  {id: 'text', type: 'Text', parameters: {cssClassName: 'width'}}]},
                {id: 'n', type: 'Number', parameters: {value: 50}}""", "n.savedValue > px.width", "n.savedValue > share.width", "share.boundingWidth > text.text"));

        expect(".px").hasCSS("width", "50px");
        expect(".width").hasText("500");
    }

    @Test
    void textStaysTextAndAMalformedStyleIsVoid() throws IOException {
        open(Sketch.main("""
                {id: 'root', type: 'Group', children: [
                  {id: 'a', type: 'Text', parameters: {cssClassName: 'a', text: '<b>x</b></script>', as: 'h1', styleCss: '/* c: d; */ cursor: help;'}},
                  {id: 'b', type: 'Text', parameters: {cssClassName: 'b', styleCss: 'cursor: help; oops'}}]}"""));

        expect("h1.a").hasText("<b>x</b></script>");
        expect(".a").hasCSS("cursor", "help");
        expect(".b").hasCSS("cursor", "auto");
    }

    @Test
    void mountingKeepsOrderAndSignals() throws IOException {
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', parameters: {cssClassName: 'root'}, children: [
                  {id: 'button', type: 'net.noodl.controls.button', parameters: {label: 'a'}},
                  {id: 'middle', type: 'Text', parameters: {text: 'b'}},
                  {id: 'mounts', type: 'Text'}]},
                {id: 'switch', type: 'Switch'}, {id: 'count', type: 'Counter'}""",
                "button.onClick > switch.flip",
                "switch.state > middle.mounted",
                "middle.didMount > count.increase",
                "middle.willUnmount > count.increase",
                "count.currentCount > mounts.text"));

        for (String expected : List.of("a0", "ab1", "a2", "ab3")) {
            expect(".root").hasText(expected);
            page.click("button");
        }
    }

    @Test
    void imagesFontsAndIconsLoadUnderASubPath() throws IOException {
        Files.write(
                folder.resolve("Own Font.woff"),
                MaterialIcons.FILES.get("soba-icons/material-icons.woff").bytes());
        Files.write(
                folder.resolve("dot.png"),
                Base64.getDecoder()
                        .decode(
                                "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="));
        open(Sketch.main("""
                {id: 'root', type: 'Group', children: [
                  {id: 'image', type: 'Image', parameters: {src: 'dot.png'}},
                  {id: 'icon', type: 'net.noodl.visual.icon', parameters: {cssClassName: 'icon', iconSize: 20, iconIconSource: {class: 'material-icons', code: 'home'}}},
                  {id: 'own', type: 'Text', parameters: {cssClassName: 'own', text: 'home', fontFamily: 'Own Font.woff', fontSize: 30, sizeMode: 'contentSize'}},
                  {id: 'loads', type: 'Text', parameters: {cssClassName: 'loads'}}]},
                {id: 'count', type: 'Counter'}""", "image.onLoad > count.increase", "count.currentCount > loads.text"));

        expect(".loads").hasText("1");
        expect(".icon").hasCSS("width", "20px");
        expect(".own").hasCSS("width", "30px");
    }

    @Test
    void aScriptedScrollerGoesToAChildAndCanBeDragged() throws IOException {
        String tall = "type: 'Group', parameters: {height: {value: 700, unit: 'px'}}";
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', children: [
                  {id: 'button', type: 'net.noodl.controls.button'},
                  {id: 'list', type: 'Group', parameters: {scrollEnabled: true, nativeScroll: false, 'scrollToIndex.index': 1, 'scrollToIndex.duration': 50},
                    children: [{id: 'a', %s}, {id: 'b', %s}]}]}""".formatted(tall, tall),
                "button.onClick > list.scrollToIndex.do",
                "list.onScrollPositionChanged > button.label"));

        page.click("button");
        expect("button").hasText("700");

        page.mouse().move(100, 200);
        page.mouse().down();
        page.mouse().move(100, 300);
        page.mouse().up();
        expect("button").hasText("600");
    }
}
