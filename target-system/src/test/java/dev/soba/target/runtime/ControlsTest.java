package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.testing.Sketch;
import dev.soba.target.testing.InBrowser;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ControlsTest extends InBrowser {
    @Test
    void aButtonWorksByPointerAndKeyboardAndTheAppThenRests() throws IOException {
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', children: [{id: 'button', type: 'net.noodl.controls.button', parameters: {blockTouch: true}}]},
                {id: 'count', type: 'Counter'}""",
                "button.onClick > count.increase",
                "root.onClick > count.decrease",
                "count.currentCount > button.label"));

        page.click("button");
        page.keyboard().press("Enter");
        expect("button").hasText("2");
        page.mouse().click(500, 500);
        expect("button").hasText("1");

        assertThat(page.evaluate("""
                async () => {
                  const request = requestAnimationFrame;
                  const frame = () => new Promise((resolve) => request(resolve));
                  await frame();
                  let requests = 0;
                  window.requestAnimationFrame = () => requests++;
                  for (let count = 0; count < 5; count++) await frame();
                  return requests;
                }""")).isEqualTo(0);
    }

    @Test
    void aTextInputSendsItsTextAndKeepsFocusWhileItsLookChanges() throws IOException {
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', children: [
                  {id: 'field', type: 'net.noodl.controls.textinput', parameters: {useLabel: true, label: 'Name', startValue: 'A'},
                    stateParameters: {focused: {useIcon: true, iconIconSource: {class: 'material-icons', code: 'edit'}}}},
                  {id: 'text', type: 'Text', parameters: {cssClassName: 'saved'}}]},
                {id: 'saved', type: 'String'}""",
                "field.onTextChanged > saved.value",
                "field.onEnter > saved.saveValue",
                "saved.stored > field.clear",
                "saved.savedValue > text.text"));

        page.getByLabel("Name").click();
        expect(".material-icons").isVisible();
        page.keyboard().press("End");
        page.keyboard().type("da\n");

        expect(".saved").hasText("Ada");
        expect("input").hasValue("");
        expect("input").isFocused();
    }

    @Test
    void aCheckboxSignalsOnlyWhatTheUserDoes() throws IOException {
        open(Sketch.main(
                """
                {id: 'root', type: 'Group', children: [
                  {id: 'box', type: 'net.noodl.controls.checkbox', parameters: {cssClassName: 'box', useLabel: true, label: 'Done', checked: true},
                    stateParameters: {checked: {opacity: 0.5}}},
                  {id: 'button', type: 'net.noodl.controls.button'}]},
                {id: 'count', type: 'Counter'}""",
                "box.onChange > count.increase",
                "count.currentCount > button.label",
                "button.onClick > box.check"));
        expect(".box").hasCSS("opacity", "0.5");

        page.getByText("Done").click();
        expect(".box").hasCSS("opacity", "1");
        page.click("button");

        expect("input").isChecked();
        expect("button").hasText("1");
    }

    @Test
    void aCheckboxWithoutALookStillShowsItsTick() throws IOException {
        open(Sketch.main("{id: 'box', type: 'net.noodl.controls.checkbox'}"));
        byte[] unticked = page.screenshot();

        page.click("input");

        assertThat(page.screenshot()).isNotEqualTo(unticked);
    }

    @Test
    void layersRiseFromVariantThroughStatesToWires() throws IOException {
        open(Sketch.project("""
                {metadata: {styles: {colors: {Brand: '#0000ff', Alert: '#ff0000'}, text: {Body: {fontSize: {value: '21', unit: 'px'}, color: 'Brand'}}}},
                 variants: [{typename: 'net.noodl.controls.button', parameters: {textStyle: 'Body', backgroundColor: 'Brand', paddingLeft: 1},
                   stateParamaters: {hover: {backgroundColor: '#00ff00', paddingLeft: 2}, disabled: {opacity: 0.25}},
                   defaultStateTransitions: {hover: {curve: [0, 0, 1, 1], dur: 80, delay: 0}}}],
                 components: {'/Main': {nodes: [
                   {id: 'root', type: 'Group', children: [
                     {id: 'gap', type: 'Text'},
                     {id: 'a', type: 'net.noodl.controls.button', parameters: {cssClassName: 'a', paddingLeft: 3}},
                     {id: 'b', type: 'net.noodl.controls.button', parameters: {cssClassName: 'b', enabled: false}}]},
                   {id: 'name', type: 'String', parameters: {value: 'Alert'}}],
                   wires: ['name.savedValue > b.backgroundColor']}}}"""));
        expect(".a").hasCSS("font-size", "21px");
        expect(".a").hasCSS("background-color", "rgb(0, 0, 255)");

        page.hover(".a");

        expect(".a").hasCSS("background-color", "rgb(0, 255, 0)");
        expect(".a").hasCSS("padding-left", "3px");
        expect(".b").hasCSS("background-color", "rgb(255, 0, 0)");
        expect(".b").hasCSS("opacity", "0.25");
        expect(".b").isDisabled();
    }
}
