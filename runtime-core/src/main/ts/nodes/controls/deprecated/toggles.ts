import { length } from "../../../dom/css";
import type { Direction } from "../../../dom/layout";
import type { Style, View } from "../../../dom/view";
import type { Values } from "../../../engine/spec";
import { Checkbox } from "../checkbox";
import { RadioButton } from "../radio";
import { bare } from "./bare";

const LOOK = { borderWidth: 1, checkedBackgroundColor: "#000" };

function filledWhen(checked: boolean, values: Values, parent: Direction): Style {
  const backgroundColor = checked ? values.checkedBackgroundColor : values.backgroundColor;
  const size = { sizeMode: "explicit", width: length(values.width), height: length(values.height) };
  return bare({ ...values, ...size, backgroundColor }, parent);
}

export class OldCheckbox extends Checkbox {
  protected override ownLook = true;

  protected override defaults(): Values {
    return { ...super.defaults(), ...LOOK, borderRadius: 2 };
  }

  protected override view(values: Values, parent: Direction): View {
    return this.input(values, filledWhen(this.outputs.checked, values, parent));
  }

  protected override isPlain(): boolean {
    return false;
  }
}

export class OldRadioButton extends RadioButton {
  protected override ownLook = true;

  protected override defaults(): Values {
    return { ...super.defaults(), ...LOOK };
  }

  protected override view(values: Values, parent: Direction): View {
    return this.input(values, filledWhen(this.outputs.checked, values, parent));
  }

  protected override isPlain(): boolean {
    return false;
  }
}
