package dev.soba.app.properties.editors;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.properties.model.PortViewModel;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Picker;
import dev.soba.app.ui.Search;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Fields;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Chooses one of the Material icons from a searchable grid. */
final class IconEditor extends Dropdown {
    private static final int COLUMNS = 7;

    private final PortViewModel target;
    private final IconFont icons;
    private final Picker picker = new Picker(this);

    IconEditor(PortViewModel target, IconFont icons) {
        this.target = target;
        this.icons = icons;
        target.follow(() -> {
            String name = target.value().path("code").asText("");
            showChoice(readable(name), name.isEmpty() ? null : icons.glyph(name));
        });
        setOnAction(event -> showGrid());
    }

    private void showGrid() {
        List<String> names = icons.names();
        ListView<List<String>> grid = styled(new ListView<>(), "plain-list");
        grid.setFocusTraversable(false);
        grid.setPlaceholder(Widgets.label("No icon has that name.", "muted"));
        grid.setCellFactory(list -> new IconRow());
        TextField query = Widgets.searchField("Search icons");
        query.textProperty().subscribe(text -> {
            grid.getItems().setAll(rowsOf(Search.rank(names, text, IconEditor::readable, name -> name)));
            grid.scrollTo(0);
        });
        query.setOnAction(event -> grid.getItems().stream().findFirst().ifPresent(row -> choose(row.get(0))));
        VBox content = styled(new VBox(query, grid), "icon-grid");
        content.setPrefSize(264, 320);
        picker.show(content);
        query.requestFocus();
    }

    private void choose(String name) {
        picker.close();
        target.set(Fields.EMPTY
                .with("class", IconFont.CSS_CLASS)
                .with("code", name)
                .toJson());
    }

    private static List<List<String>> rowsOf(List<String> names) {
        return IntStream.iterate(0, start -> start < names.size(), start -> start + COLUMNS)
                .mapToObj(start -> names.subList(start, Math.min(names.size(), start + COLUMNS)))
                .toList();
    }

    private static String readable(String name) {
        return name.replace('_', ' ');
    }

    private final class IconRow extends ListCell<List<String>> {
        @Override
        protected void updateItem(@Nullable List<String> names, boolean empty) {
            super.updateItem(names, empty);
            setGraphic(
                    names == null
                            ? null
                            : new HBox(names.stream().map(this::button).toArray(Button[]::new)));
        }

        private Button button(String name) {
            Button button = Widgets.button("", () -> choose(name), "quiet", "icon-only");
            button.setGraphic(icons.glyph(name));
            return Widgets.hinted(button, readable(name));
        }
    }
}
