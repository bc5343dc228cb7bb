package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.LookViewModel;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** Chooses a node's variant, or makes one from the node's look. */
public final class VariantEditor extends Dropdown {
    public static final String DEFAULT = "Default";

    private final LookViewModel look;

    public VariantEditor(LookViewModel look) {
        this.look = look;
        setId("variant");
        setOnAction(event -> OptionList.showUnder(this, options()));
    }

    public void refresh() {
        showChoice(look.variant().orElse(DEFAULT), null);
    }

    private List<Option> options() {
        List<Option> options = new ArrayList<>();
        options.add(Option.of("Variants", DEFAULT, Feather.CIRCLE, () -> look.useVariant(Optional.empty())));
        look.variantNames()
                .forEach(name -> options.add(
                        Option.of("Variants", name, Feather.DROPLET, () -> look.useVariant(Optional.of(name)))));
        String heading = "This node's look";
        options.add(Option.of(
                heading,
                "Save as a new variant…",
                Feather.PLUS,
                () -> Sheet.askName(
                        this,
                        "New variant",
                        "",
                        "Create",
                        look::objectionToName,
                        name -> look.saveAsVariant(Optional.of(name)))));
        options.add(Option.of(
                heading,
                "Save into “%s”".formatted(look.variant().orElse(DEFAULT)),
                Feather.UPLOAD,
                () -> look.saveAsVariant(look.variant())));
        return options;
    }
}
