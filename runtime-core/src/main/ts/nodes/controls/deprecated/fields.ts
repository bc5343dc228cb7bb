import { text } from "../../../dom/css";
import type { Direction } from "../../../dom/layout";
import { typography } from "../../../dom/typography";
import type { View } from "../../../dom/view";
import type { Values } from "../../../engine/spec";
import { Dropdown } from "../dropdown";
import { TextInput } from "../text-input";
import { bare } from "./bare";

const NO_PADDING = { paddingTop: 0, paddingRight: 0, paddingBottom: 0, paddingLeft: 0 };

export class OldTextInput extends TextInput {
  protected override defaults(): Values {
    return { ...super.defaults(), borderStyle: "solid", borderWidth: 0, backgroundColor: "transparent", ...NO_PADDING };
  }

  protected override view(values: Values, parent: Direction): View {
    const style = { ...bare(values, parent), ...typography(values, this.app), outline: "none", resize: "none" };
    return { ...this.fieldView(values), style: { ...style, "--placeholder-opacity": text(values.placeHolderOpacity) } };
  }
}

export class OldOptions extends Dropdown {
  protected override defaults(): Values {
    return { borderStyle: "solid", borderWidth: 1, borderRadius: 0, backgroundColor: "transparent" };
  }

  protected override view(values: Values, parent: Direction): View {
    return this.select(values, { borderStyle: "none", ...bare(values, parent), ...typography(values, this.app) });
  }
}
