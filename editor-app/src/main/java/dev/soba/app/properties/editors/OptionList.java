package dev.soba.app.properties.editors;

import dev.soba.app.ui.SearchList;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.Ikon;

/** A searchable list of things to choose, in a flyout. */
final class OptionList {
    private static final int WIDTH = 264;
    private static final int ROW_HEIGHT = 28;
    private static final int MOST_ROWS = 12;
    private static final int FRAME_HEIGHT = 54;

    /** One line of the list. Its picture is made only when the line scrolls into view. */
    record Option(String heading, String name, Supplier<Node> picture, Runnable effect) {
        static Option of(String heading, String name, Ikon icon, Runnable effect) {
            return new Option(heading, name, () -> Widgets.icon(icon), effect);
        }
    }

    private OptionList() {}

    static void showUnder(Node control, List<Option> options) {
        Picker picker = new Picker(control);
        SearchList<Option> list = new SearchList<>(
                "Search",
                new SearchList.Presenter<>(
                        Option::name,
                        Option::heading,
                        Option::heading,
                        option -> Widgets.styled(
                                new Label(option.name(), option.picture().get()), "option")),
                option -> {
                    picker.close();
                    option.effect().run();
                });
        list.setItems(options);
        long headings = options.stream()
                .map(Option::heading)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
        list.setPrefSize(WIDTH, FRAME_HEIGHT + ROW_HEIGHT * (double) Math.min(options.size() + headings, MOST_ROWS));
        picker.show(list);
        list.focusSearch();
    }
}
