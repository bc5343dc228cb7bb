import type { Direction } from "../../../dom/layout";
import type { View } from "../../../dom/view";
import type { Values } from "../../../engine/spec";
import { Slider } from "../slider";

export class OldRange extends Slider {
  protected override defaults(): Values {
    return { ...super.defaults(), thumbRadius: 8, borderRadius: 1, borderWidth: 1 };
  }

  protected override view(values: Values, parent: Direction): View {
    const renamed = {
      sizeMode: values.height === undefined ? "contentHeight" : "explicit",
      thumbBorderRadius: values.thumbRadius,
      trackActiveColor: values.trackColor,
      trackBorderRadius: values.borderRadius,
      trackBorderStyle: values.borderStyle,
      trackBorderWidth: values.borderWidth,
      trackBorderColor: values.borderColor,
    };
    const view = super.view({ ...values, ...renamed }, parent);
    view.style.backgroundColor = values.backgroundColor as string | undefined;
    return view;
  }
}
