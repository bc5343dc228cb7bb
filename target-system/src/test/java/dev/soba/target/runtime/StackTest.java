package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.Chromium;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackTest extends InBrowser {
    private void openStack(boolean useRoutes, String push) throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'root', type: 'Group', children: [
                      {id: 'depth', type: 'Text', parameters: {cssClassName: 'depth'}},
                      {id: 'moving', type: 'Text', parameters: {cssClassName: 'moving'}},
                      {id: 'stack', type: 'Page Stack', parameters: {useRoutes: %s, startPage: 'l', 'pageComp-l': '/List', 'pageComp-d': '/Detail',
                        pages: [{id: 'd', label: 'The Detail'}, {id: 'l', label: 'List'}]}}]}],
                    wires: ['stack.stackDepth > depth.text', 'stack.isTransitioning > moving.text']},
                  '/List': {nodes: [{id: 'open', type: 'net.noodl.controls.button', parameters: {cssClassName: 'open', label: 'Open'}},
                      {id: 'push', type: 'PageStackNavigate', parameters: {target: 'd', 'pm-name': 'Ada', %s}}, {id: 'answer', type: 'String'}],
                    wires: ['open.onClick > push.navigate', 'push.backResult-answer > answer.value', 'push.backAction-Save > answer.saveValue', 'answer.savedValue > open.label']},
                  '/Detail': {nodes: [{id: 'back', type: 'net.noodl.controls.button', parameters: {cssClassName: 'back'}},
                      {id: 'pop', type: 'PageStackNavigateBack', parameters: {results: 'answer', backActions: 'Save', 'result-answer': 'Saved'}}],
                    wires: ['in.name > back.label', 'back.onClick > pop.backAction-Save']}}}""".formatted(useRoutes, push)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Push", "Popup", "None"})
    void aPushedComponentGetsInputsAndHandsResultsBack(String transition) throws IOException {
        openStack(
                false, "transition: '%s', 'tr-timing': {curve: [0, 0, 1, 1], dur: 30, delay: 0}".formatted(transition));

        page.click(".open");
        expect(".back").hasText("Ada");
        expect(".depth").hasText("2");
        expect(".open").hasCount(0);
        page.click(".back");

        expect(".open").hasText("Saved");
        expect(".back").hasCount(0);
        expect(".depth").hasText("1");
    }

    @Test
    void bothComponentsShowWhileOneSlidesOverTheOther() throws IOException {
        openStack(false, "'tr-direction': 'Left', 'tr-timing': {curve: [0, 0, 1, 1], dur: 60000, delay: 0}");

        page.click(".open");
        expect(".moving").hasText("true");
        page.evaluate("document.getAnimations().forEach((motion) => { motion.pause(); motion.currentTime = 30000 })");

        assertThat(List.of(boxOf(".open").get(0), boxOf(".back").get(0))).containsExactly(-125L, 500L);
        assertThat(boxOf(".open").get(1)).isEqualTo(boxOf(".back").get(1));
        page.evaluate("document.getAnimations().forEach((motion) => motion.finish())");
        expect(".moving").hasText("false");
    }

    @Test
    void replacingLeavesNothingToGoBackTo() throws IOException {
        openStack(false, "mode: 'replace'");

        page.click(".open");
        page.click(".back");

        expect(".back").isVisible();
        expect(".depth").hasText("1");
    }

    @Test
    void withRoutesTheAddressAndTheBackButtonWork() throws IOException {
        openStack(true, "transition: 'None'");

        page.click(".open");
        page.waitForURL(Chromium.SITE + "?name=Ada#/the-detail");
        page.goBack();
        expect(".open").isVisible();
        page.goForward();
        page.reload();

        expect(".back").hasText("Ada");
    }
}
