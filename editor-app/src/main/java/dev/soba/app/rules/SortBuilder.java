package dev.soba.app.rules;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows a sort order as a list of fields, the first of which counts most. */
public final class SortBuilder extends VBox {
    private final SortViewModel model;

    public SortBuilder(SortViewModel model) {
        this.model = model;
        RuleControls.dress(this);
        model.storedProperty().subscribe(stored -> show(model.keys()));
    }

    private void show(List<SortViewModel.Key> keys) {
        getChildren()
                .setAll(IntStream.range(0, keys.size())
                        .mapToObj(index -> row(index, keys.get(index)))
                        .toList());
        getChildren()
                .add(RuleControls.adder(
                        keys.isEmpty() ? "Sort by a field" : "Then by",
                        "add-sort",
                        button -> choose(button, model::add)));
    }

    private Node row(int index, SortViewModel.Key key) {
        Dropdown field = RuleControls.dropdown(key.field(), "sort-field");
        field.setOnAction(event -> choose(field, name -> model.replace(index, key.withField(name))));
        Button direction = Widgets.button(
                model.directionOf(key),
                () -> model.replace(index, key.descending(!key.isDescending())),
                "sort-direction");
        HBox row = styled(new HBox(field, Widgets.hinted(direction, "Reverse the order")), "line");
        Button earlier = Widgets.iconButton(Feather.ARROW_UP, "Sort by this earlier", () -> model.moveUp(index));
        earlier.setVisible(index > 0);
        earlier.setManaged(model.keys().size() > 1);
        row.getChildren().add(styled(earlier, "rule-tool"));
        row.getChildren().add(RuleControls.remover("Do not sort by this", () -> model.remove(index)));
        return row;
    }

    private void choose(Node control, Consumer<String> chosen) {
        OptionList.showUnder(control, RuleControls.options(model.vocabulary(), model.unusedFields(), chosen), chosen);
    }
}
