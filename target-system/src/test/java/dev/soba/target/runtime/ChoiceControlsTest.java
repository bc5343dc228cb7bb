package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceControlsTest extends InBrowser {
    @Test
    void aDropdownShowsLabelsAsTextAndGivesValues() throws IOException {
        Probe probe = openProbed(
                """
                {id: 'pick', type: 'net.noodl.controls.options', parameters: {useLabel: true, label: 'Size', fontSize: 21, placeholder: 'None',
                  items: "[{Label: '<b>S</b>', Value: 1}, {Label: 'M', Value: 2, Disabled: true}, {Label: 'L', Value: 3}]"}}""",
                "pick.value > probe.in-value",
                "pick.onChange > probe.in-changed",
                "probe.out-value > pick.value",
                "probe.out-items > pick.items");
        expect("[aria-hidden]").hasText("None");
        expect("text=Size").hasCSS("font-size", "21px");
        probe.send("value", "1");
        expect("[aria-hidden]").hasText("<b>S</b>");
        assertThat(probe.history("changed")).isEmpty();

        page.getByLabel("Size").press("ArrowDown");

        probe.await("value", "'3'");
        probe.awaitSignal("changed");
        probe.send("items", "window.list = [{Label: 'Large', Value: 3}]");
        expect("[aria-hidden]").hasText("Large");
        page.evaluate("list.add({Label: 'XL', Value: 4})");
        expect("option").hasCount(2);
    }

    @Test
    void radioButtonsOfARepeaterShareTheGroupAroundThem() throws IOException {
        open(Sketch.project("""
                {components: {
                  '/Main': {nodes: [{id: 'group', type: 'Radio Button Group', parameters: {value: 'a'}, children: [
                      {id: 'rows', type: 'For Each', parameters: {template: '/Row', items: "[{name: 'a'}, {name: 'b'}, {name: 'c'}]"}},
                      {id: 'text', type: 'Text', parameters: {cssClassName: 'value'}}]}],
                    wires: ['group.value > text.text']},
                  '/Row': {nodes: [{id: 'radio', type: 'net.noodl.controls.radiobutton', parameters: {useLabel: true, cssClassName: 'radio'},
                      stateParameters: {checked: {opacity: 0.5}}}],
                    wires: ['in.name > radio.label', 'in.name > radio.value']}}}"""));
        expect(".radio >> nth=0").hasCSS("opacity", "0.5");

        page.getByLabel("b").click();
        page.keyboard().press("ArrowDown");

        expect(".value").hasText("c");
        expect(".radio >> nth=0").hasCSS("opacity", "1");
        expect(".radio >> nth=2").hasCSS("opacity", "0.5");
    }

    @Test
    void aSliderKeepsItsValueWithinItsLimitsAndFollowsPointerAndKeys() throws IOException {
        Probe probe = openProbed(
                """
                {id: 'slider', type: 'net.noodl.controls.range', parameters: {value: '500', min: 100, max: 300, step: 10, thumbBorderRadius: 8}}""",
                "slider.value > probe.in-value",
                "slider.valuePercent > probe.in-percent",
                "slider.deferredValue > probe.in-deferred");
        probe.await("value", "300");

        page.mouse().click(500, 8);
        probe.await("percent", "50");
        assertThat(boxOf("span >> nth=1")).containsExactly(492L, 0L, 16L, 16L);
        expect("span >> nth=1").hasCSS("border-radius", "8px");
        page.keyboard().press("ArrowRight");

        probe.await("deferred", "210");
        expect("div:has(>input)").hasCSS("outline-style", "auto");
    }

    @Test
    void aTextInputThatDefersGivesItsTextBeforeEnter() throws IOException {
        Probe probe = openProbed(
                "{id: 'field', type: 'net.noodl.controls.textinput', parameters: {deferUpdates: true}}",
                "field.onTextChanged > probe.in-text",
                "field.immediateValue > probe.in-immediate");

        Object seen = page.locator("input").evaluate("""
                (field) => [new Event('input'), new KeyboardEvent('keydown', {key: 'Enter'})].map((event) => {
                  field.value = 'ab';
                  field.dispatchEvent(event);
                  return [heard.immediate.at(-1), heard.text.at(-1)];
                })""");

        assertThat(seen).isEqualTo(List.of(List.of("ab", ""), List.of("ab", "ab")));
        page.fill("input", "abc");
        probe.await("text", "'abc'");
    }

    @Test
    void deprecatedControlsAreBareElementsInAFormThatNeverNavigates() throws IOException {
        Probe probe = openProbed(
                """
                {id: 'form', type: 'Form', children: [
                  {id: 'label', type: 'Label', parameters: {text: 'Name'}},
                  {id: 'name', type: 'Text Input', parameters: {cssClassName: 'name', sizeMode: 'explicit', paddingLeft: 5, borderWidth: 1,
                    width: {value: 200, unit: 'px'}, height: {value: 30, unit: 'px'}}},
                  {id: 'set', type: 'Field Set', children: [
                    {id: 'box', type: 'Checkbox'},
                    {id: 'group', type: 'Radio Button Group', children: [{id: 'radio', type: 'Radio Button', parameters: {value: 'x'}}]},
                    {id: 'options', type: 'Options', parameters: {items: "[{Label: 'One', Value: '1'}]"}},
                    {id: 'range', type: 'Range', parameters: {max: 10}}]},
                  {id: 'send', type: 'Button', parameters: {buttonType: 'submit'}}]}""",
                "name.controlId > label.for",
                "name.onTextChanged > probe.in-name",
                "form.onSubmit > probe.in-sent",
                "group.value > probe.in-radio",
                "options.value > probe.in-option",
                "range.value > probe.in-range");

        page.getByLabel("Name").fill("Ada");
        page.click("[type=checkbox]");
        page.click("[type=radio]");
        page.selectOption("select", "1");
        page.press("[type=range]", "End");
        page.click("button");

        probe.awaitSignal("sent");
        assertThat(page.evaluate("['name', 'radio', 'option', 'range'].map((name) => heard[name].at(-1))"))
                .isEqualTo(List.of("Ada", "x", "1", 10));
        assertThat(boxOf("input.name")).endsWith(200L, 30L);
        expect("[type=checkbox]").hasCSS("background-color", "rgb(0, 0, 0)");
        expect("[type=radio]").hasCSS("background-color", "rgb(0, 0, 0)");
    }
}
