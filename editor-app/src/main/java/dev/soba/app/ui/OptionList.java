package dev.soba.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A searchable list of things to choose, in a flyout. */
public final class OptionList {
    private static final int WIDTH = 264;
    private static final int ROW_HEIGHT = 28;
    private static final int FEWEST_ROWS = 2;
    private static final int MOST_ROWS = 12;
    private static final int FRAME_HEIGHT = 54;

    /** One line of the list. Its picture is made only when the line scrolls into view. */
    public record Option(String heading, String name, Supplier<Node> picture, Runnable effect) {
        public static Option of(String heading, String name, Ikon icon, Runnable effect) {
            return new Option(heading, name, () -> Widgets.icon(icon), effect);
        }
    }

    private OptionList() {}

    public static void showUnder(Node control, List<Option> options) {
        show(control, options, "Search", typed -> Optional.empty());
    }

    /** Also offers whatever is typed, so that a name can be used before it exists. */
    public static void showUnder(Node control, List<Option> options, Consumer<String> useTyped) {
        show(
                control,
                options,
                options.isEmpty() ? "Type a name" : "Search, or type a new name",
                typed -> options.stream().anyMatch(option -> option.name().equals(typed))
                        ? Optional.empty()
                        : Optional.of(
                                Option.of("", "Use “" + typed + "”", Feather.PLUS, () -> useTyped.accept(typed))));
    }

    private static void show(
            Node control, List<Option> options, String prompt, Function<String, Optional<Option>> fromTyped) {
        Picker picker = new Picker(control);
        SearchList<Option> list = new SearchList<>(
                prompt,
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
        list.offerTyped(fromTyped);
        list.setItems(options);
        long headings = options.stream()
                .map(Option::heading)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
        list.setPrefSize(
                WIDTH,
                FRAME_HEIGHT
                        + ROW_HEIGHT * (double) Math.min(Math.max(options.size() + headings, FEWEST_ROWS), MOST_ROWS));
        picker.show(list);
        list.focusSearch();
    }
}
