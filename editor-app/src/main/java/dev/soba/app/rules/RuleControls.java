package dev.soba.app.rules;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The pieces that both builders are made of. */
final class RuleControls {
    private RuleControls() {}

    static void dress(Region builder) {
        styled(builder, "rules").getStylesheets().add(Theme.stylesheet(RuleControls.class, "rules.css"));
    }

    static List<Option> options(Vocabulary vocabulary, Collection<String> fields, Consumer<String> chosen) {
        return fields.stream()
                .map(name -> Option.of("", name, vocabulary.typeOf(name).icon(), () -> chosen.accept(name)))
                .toList();
    }

    static Dropdown dropdown(String choice, String styleClass) {
        Dropdown dropdown = styled(new Dropdown(), styleClass);
        dropdown.showChoice(choice, null);
        return stretched(choice.isEmpty() ? dropdown : Widgets.hinted(dropdown, choice));
    }

    /** Lets a control share the width of its row equally with the other stretched ones. */
    static <T extends Region> T stretched(T control) {
        control.setMinWidth(0);
        control.setPrefWidth(0);
        control.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(control, Priority.ALWAYS);
        return control;
    }

    static Button adder(String text, String styleClass, Consumer<Node> action) {
        Button button = styled(new Button(text, Widgets.icon(Feather.PLUS)), "quiet", "rule-adder", styleClass);
        button.setOnAction(event -> action.accept(button));
        return button;
    }

    static Button remover(String hint, Runnable action) {
        return styled(Widgets.iconButton(Feather.X, hint, action), "rule-tool", "rule-remover");
    }
}
