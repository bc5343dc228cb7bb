package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeaterTest extends InBrowser {
    private void openList(String repeaterParameters, String rowWires) throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [
                    {id: 'root', type: 'Group', parameters: {cssClassName: 'list'}, children: [
                      {id: 'head', type: 'Text', parameters: {text: '('}},
                      {id: 'rows', type: 'For Each', parameters: {%s}},
                      {id: 'foot', type: 'Text', parameters: {text: ')'}}]},
                    {id: 'data', type: 'JavaScriptFunction', parameters: {functionScript:
                      "window.list = Outputs.items = Noodl.Array.create(['a', 'b', 'c'].map((id) => ({id, name: id})))"}}],
                    wires: ['data.out-items > rows.items']},
                  '/Main/Row': {nodes: [{id: 'text', type: 'Text', parameters: {cssClassName: 'row'}}, {id: 'item', type: 'For Each Actions'}],
                    wires: ['in.name > text.text' %s]},
                  '/Main/Star': {nodes: [{id: 'text', type: 'Text', parameters: {text: '*'}}]}}}""".formatted(repeaterParameters, rowWires)));
    }

    @Test
    void rowsFollowTheArrayBetweenTheirSiblings() throws IOException {
        openList("template: '/Main/Row'", "");
        expect(".list").hasText("(abc)");

        page.evaluate("list.set([list[2], {name: 'x'}, list[0]])");

        expect(".list").hasText("(cxa)");
    }

    @Test
    void changingOneItemTouchesOneRow() throws IOException {
        openList("template: '/Main/Row'", "");

        Object touched = page.evaluate("""
                () => new Promise((resolve) => {
                  new MutationObserver((changes) => resolve(changes.map((change) => change.target.textContent)))
                    .observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true});
                  list[1].name = 'B';
                })""");

        assertThat(touched).isEqualTo(List.of("B"));
    }

    @ParameterizedTest
    @CsvSource({"deferUpdates, '100,200,250'", "transitionUpdates, 250"})
    void aPacedUpdateComesInSlicesOrAllAtOnce(String port, String counts) throws IOException {
        openList("template: '/Main/Row', %s: true".formatted(port), "");
        expect(".list").hasText("(abc)");

        Object seen = page.evaluate("""
                () => new Promise((resolve) => {
                  const counts = [];
                  new MutationObserver(() => {
                    counts.push(document.querySelectorAll('.row').length);
                    if (counts.at(-1) === 250) resolve(counts.join());
                  }).observe(document.querySelector('.list'), {childList: true});
                  list.set(Array.from({length: 250}, (_, name) => ({name})));
                })""");

        assertThat(seen).isEqualTo(counts);
    }

    @Test
    void aProjectCanKeepRowsUnbuiltUntilTheirListIsShown() throws IOException {
        String wire = "probe.out-shown > root.mounted";
        open(Sketch.project("""
                {settings: {repeaterDisabledWhenUnmounted: true}, components: {
                  '/Main': {nodes: [{id: 'root', type: 'Group', parameters: {mounted: false}, children: [
                    {id: 'rows', type: 'For Each', parameters: {template: '/Row', items: '[{}]'}}]}, %s], wires: ['%s']},
                  '/Row': {nodes: [{id: 'text', type: 'Text'}, {id: 'script', type: 'JavaScriptFunction', parameters: {functionScript: 'window.built = true'}}]}}}""".formatted(Probe.node(wire), wire)));
        assertThat(page.evaluate("window.built")).isNull();

        new Probe(page).send("shown", "true");

        expect("body").hasText("Text");
    }

    @Test
    void scriptsChooseTheTemplateAndMapItsInputs() throws IOException {
        openList("""
                templateType: 'dynamic', templateScript: "component = item.name === 'b' ? './Star' : '/Main/Row'",
                inputMappingScript: 'map({name: () => object.get("name").toUpperCase()})'""", "");

        expect(".list").hasText("(A*C)");
    }

    @Test
    void aRowThatIsAskedToLeaveStaysUntilItAgrees() throws IOException {
        openList(
                "template: '/Main/Row'", ", 'item.tryRemove > text.transformX', 'text.onClick > item.removeCompleted'");

        page.evaluate("list.removeAtIndex(1)");
        page.evaluate("list.add({name: 'd'})");
        expect(".list").hasText("(abcd)");
        page.getByText("b").click();

        expect(".list").hasText("(acd)");
    }
}
