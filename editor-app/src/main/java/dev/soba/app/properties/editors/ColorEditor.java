package dev.soba.app.properties.editors;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.properties.model.ColorNotation;
import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Picker;
import dev.soba.app.ui.Widgets;
import javafx.scene.control.Button;
import javafx.scene.paint.Color;

/** A colour as text, with a swatch that opens the picker. */
final class ColorEditor extends CustomTextField {
    ColorEditor(PortViewModel target) {
        ColorNotation color = new ColorNotation(target);
        Swatch swatch = new Swatch(Color.TRANSPARENT);
        Button open = Widgets.styled(new Button(null, swatch), "quiet", "swatch-button");
        open.setOnAction(event -> {
            ColorPicker colors = new ColorPicker(color);
            new Picker(this).show(colors);
            colors.requestFocus();
        });
        setLeft(Widgets.hinted(open, "Pick a colour"));
        Typing.bind(this, target, color);
        target.follow(() -> swatch.show(color.color().orElse(Color.TRANSPARENT)));
    }
}
