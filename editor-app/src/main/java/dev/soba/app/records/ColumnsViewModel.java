package dev.soba.app.records;

import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.schema.Column;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Which columns the grid shows, in what order and how wide. */
final class ColumnsViewModel {
    static final int NARROWEST = 56;
    static final int WIDEST = 1200;

    private final PageViewModel page;
    private final ObjectProperty<List<Column>> visible = new SimpleObjectProperty<>(List.of());
    private final LatestOnly<ColumnLayout> saving;
    private ColumnLayout layout = ColumnLayout.NATURAL;

    ColumnsViewModel(PageViewModel page, LayoutFile file, Background background, Consumer<String> onFailure) {
        this.page = page;
        saving = new LatestOnly<>(
                background, () -> saver(file, page.shown().table().name(), layout), saved -> {}, onFailure);
        page.shownProperty().subscribe((before, now) -> arrange());
    }

    private static Callable<ColumnLayout> saver(LayoutFile file, String name, ColumnLayout layout) {
        return () -> {
            file.write(name, layout);
            return layout;
        };
    }

    void restore(ColumnLayout remembered) {
        layout = remembered;
        visible.set(List.of()); // So that the widths are read anew, even if nothing else changes.
        arrange();
    }

    ObservableValue<List<Column>> visibleProperty() {
        return visible;
    }

    List<Column> visible() {
        return visible.get();
    }

    List<Column> all() {
        return page.shown().isLoaded() ? layout.arrange(page.shown().table()) : List.of();
    }

    double widthOf(Column column) {
        Integer chosen = layout.widths().get(column.name());
        return chosen == null ? ColumnTraits.naturalWidth(column) : Math.max(NARROWEST, Math.min(chosen, WIDEST));
    }

    void resize(String field, double width) {
        Map<String, Integer> widths = new HashMap<>(layout.widths());
        widths.put(field, (int) Math.round(width));
        change(new ColumnLayout(layout.order(), layout.hidden(), widths));
    }

    /** Takes the visible fields in their new order. */
    void reorder(List<String> fields) {
        change(new ColumnLayout(fields, layout.hidden(), layout.widths()));
    }

    /** The last visible column stays. */
    void show(String field, boolean shown) {
        Set<String> hidden = new HashSet<>(layout.hidden());
        if (shown ? hidden.remove(field) : (visible().size() > 1 && hidden.add(field))) {
            change(new ColumnLayout(layout.order(), hidden, layout.widths()));
        }
    }

    void reset() {
        restore(ColumnLayout.NATURAL);
        saving.request();
    }

    private void change(ColumnLayout next) {
        layout = next;
        arrange();
        saving.request();
    }

    private void arrange() {
        List<Column> next = all().stream()
                .filter(column -> !layout.hidden().contains(column.name()))
                .toList();
        if (!next.equals(visible())) {
            visible.set(next.isEmpty() ? all() : next);
        }
    }
}
