package dev.soba.app.properties;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.properties.editors.VariantEditor;
import dev.soba.app.properties.model.LookChoice;
import dev.soba.app.properties.model.LookViewModel;
import dev.soba.app.properties.model.LookViewModel.Tab;
import dev.soba.app.properties.model.NodeViewModel;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Switches the form between the node and its variant, and among visual states and breakpoints. */
final class LookBar extends VBox {
    private final NodeViewModel node;
    private final LookViewModel look;

    LookBar(NodeViewModel node) {
        this.node = node;
        look = node.look();
        LookChoice choice = look.choice();
        getStyleClass().add("look-bar");
        if (look.hasVariants()) {
            getChildren().add(choice.editsVariant() ? variantBanner() : variantRow());
        }
        addTabs("state", look::states, choice.situation().state(), choice::withState);
        addTabs("breakpoint", look::breakpoints, choice.situation().breakpoint(), choice::withBreakpoint);
        Widgets.show(this, !getChildren().isEmpty());
    }

    private Node variantRow() {
        VariantEditor variant = new VariantEditor(look);
        variant.setDisable(node.isReadOnly());
        variant.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(variant, Priority.ALWAYS);
        node.follow(variant::refresh);
        Button edit = Widgets.iconButton(
                Feather.EDIT_2,
                "Edit the variant, for all nodes that use it",
                () -> look.choose(look.choice().withVariant(true)));
        edit.setId("edit-variant");
        return styled(new HBox(label("Variant", "muted", "look-name"), variant, edit), "line");
    }

    private Node variantBanner() {
        Label name = label("", "strong");
        Label users = label("", "caption");
        node.follow(() -> {
            name.setText("Editing “%s”".formatted(look.variant().orElse(VariantEditor.DEFAULT)));
            long count = look.variantUsers();
            users.setText(count == 1 ? "Only this node uses it" : count + " nodes use it");
        });
        HBox banner = styled(new HBox(new VBox(1, name, users), new Spacer()), "line", "variant-banner");
        if (look.variant().isPresent() && !node.isReadOnly()) {
            banner.getChildren()
                    .addAll(
                            Widgets.iconButton(
                                    Feather.TYPE,
                                    "Rename the variant",
                                    () -> Sheet.askName(
                                            this,
                                            "Rename variant",
                                            look.variant().orElse(""),
                                            "Rename",
                                            look::objectionToName,
                                            look::renameVariant)),
                            Widgets.iconButton(
                                    Feather.TRASH_2,
                                    "Delete the variant. Its nodes keep their look.",
                                    look::deleteVariant));
        }
        banner.getChildren()
                .add(Widgets.button("Done", () -> look.choose(look.choice().withVariant(false)), "accent", "small"));
        return banner;
    }

    private void addTabs(
            String kind, Supplier<List<Tab>> tabs, String chosenId, Function<String, LookChoice> choiceOf) {
        List<String> ids = tabs.get().stream().map(Tab::id).toList();
        if (ids.isEmpty()) {
            return;
        }
        ObjectProperty<String> chosen = new SimpleObjectProperty<>(chosenId);
        chosen.subscribe((before, id) -> look.choose(choiceOf.apply(id)));
        HBox row = Widgets.segments(ids, chosen, id -> tabButton(kind, id, tabs));
        row.getChildren().forEach(button -> ((Region) button).setMinWidth(0));
        row.setMaxWidth(Double.MAX_VALUE);
        getChildren().add(row);
    }

    /** A tab that has values of its own says how many. */
    private ToggleButton tabButton(String kind, String id, Supplier<List<Tab>> tabs) {
        ToggleButton button = new ToggleButton();
        button.setId(kind + "-" + id);
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        node.follow(() -> tabs.get().stream()
                .filter(tab -> tab.id().equals(id))
                .findFirst()
                .ifPresent(tab -> {
                    button.setText(tab.name());
                    button.setGraphic(
                            tab.overrides() == 0 ? null : label(String.valueOf(tab.overrides()), "override-count"));
                    Widgets.hinted(button, tab.hint());
                }));
        return button;
    }
}
