package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.compile.AppCompiler;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BreakpointsTest extends InBrowser {
    private void openWith(String settings) throws IOException {
        open(Sketch.project("""
                {settings: {responsiveBreakpoints: {%s}},
                 variants: [{typename: 'Group', name: 'Card', parameters: {paddingTop: 1, paddingLeft: 1},
                   breakpointParameters: {tablet: {paddingTop: 2, paddingLeft: 2}}}],
                 components: {'/Main': {nodes: [{id: 'root', type: 'Group', children: [
                   {id: 'card', type: 'Group', variant: 'Card', parameters: {cssClassName: 'card', marginTop: 40, paddingLeft: 9},
                     breakpointParameters: {tablet: {marginTop: '24px', gap: 6, opacity: 0.5}, smallPhone: {marginTop: {value: 12, unit: 'px'}}},
                     stateParameters: {hover: {marginTop: 50}}, stateBreakpointParameters: {'hover:tablet': {marginTop: 60}}},
                   {id: 'menu', type: 'Text', parameters: {cssClassName: 'menu', mounted: false}, breakpointParameters: {phone: {mounted: true}}}]}]}}}""".formatted(settings)));
    }

    private void expectMarginAt(int width, String margin) {
        page.setViewportSize(width, 600);
        expect(".card").hasCSS("margin-top", margin);
    }

    @Test
    void valuesAreHandedDownAndANodeBeatsItsVariant() throws IOException {
        openWith("");
        expect(".card").hasCSS("margin-top", "24px");
        expectMarginAt(1024, "40px");
        expect(".menu").hasCount(0);

        expectMarginAt(500, "24px");

        expect(".menu").isVisible();
        expect(".card").hasCSS("padding-top", "2px");
        expect(".card").hasCSS("padding-left", "9px");
        expect(".card").hasCSS("row-gap", "6px");
        expect(".card").hasCSS("opacity", "1");
        expectMarginAt(319, "12px");
    }

    @Test
    void valuesAreHandedUpWhenMobileFirst() throws IOException {
        openWith("cascadeDirection: 'mobile-first'");

        expectMarginAt(1200, "24px");
        expectMarginAt(500, "40px");
    }

    @Test
    void aStateBeatsABreakpointAndBothTogetherBeatTheState() throws IOException {
        openWith("");
        page.mouse().move(100, 200);
        expect(".card").hasCSS("margin-top", "60px");

        page.evaluate("NoodlRuntime.breakpointManager.forceBreakpoint('phone')");

        expect(".card").hasCSS("margin-top", "50px");
    }

    @Test
    void nothingChangesWhileTheyAreSwitchedOff() throws IOException {
        openWith("enabled: false");

        expect(".card").hasCSS("margin-top", "40px");
        assertThat(page.evaluate("'NoodlRuntime' in window")).isEqualTo(false);
    }

    @Test
    void aScriptCanFollowThemInAnAppThatSetsNoValues() throws IOException {
        open(Sketch.main("""
                {id: 'text', type: 'Text'}, {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript:
                  'NoodlRuntime.breakpointManager.subscribe(({breakpoint}) => { Outputs.name = breakpoint })'}}""", "script.out-name > text.text"));

        page.setViewportSize(400, 600);

        expect("body").hasText("phone");
    }

    @Test
    void anAppWithoutThemCarriesNoneOfTheirCode() {
        String script = new AppCompiler(Sketch.CATALOGUE)
                .compile(Sketch.main("{id: 'text', type: 'Text'}"))
                .script();

        assertThat(script).doesNotContain("breakpointManager", "ranges");
    }
}
