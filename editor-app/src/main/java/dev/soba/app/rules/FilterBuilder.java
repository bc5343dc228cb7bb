package dev.soba.app.rules;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.rules.Rule.Group;
import dev.soba.app.rules.Rule.Test;
import dev.soba.app.ui.OptionList;
import dev.soba.app.ui.OptionList.Option;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows a filter as nested groups of tests, each of which can be changed in place. */
public final class FilterBuilder extends VBox {
    private final FilterViewModel model;
    private boolean isTyping;

    public FilterBuilder(FilterViewModel model) {
        this.model = model;
        RuleControls.dress(this);
        model.storedProperty().subscribe(stored -> {
            if (!isTyping) {
                boolean hadFocus = isFocusWithin();
                getChildren().setAll(viewOf(model.top(), model.at(model.top()).orElseThrow()));
                if (hadFocus) {
                    focusEmptyValue();
                }
            }
        });
    }

    /** The control that had the focus is gone, and the focus would jump to the start of the window. */
    private void focusEmptyValue() {
        lookupAll(".rule-value").stream()
                .filter(field -> ((TextField) field).getText().isEmpty())
                .findFirst()
                .orElse(this)
                .requestFocus();
    }

    /** Stores what was typed without making the controls anew, which would swallow the click that ended the typing. */
    void storeTyped(List<Integer> path, Test test) {
        isTyping = true;
        try {
            model.replace(path, test);
        } finally {
            isTyping = false;
        }
    }

    /** Asks for a field or a relation, and gives a new test of it. */
    void chooseSubject(Node control, Consumer<Test> chosen) {
        Vocabulary vocabulary = model.vocabulary();
        Consumer<String> field = name -> chosen.accept(model.testOn(name));
        Stream<Option> relations = vocabulary.relations().stream()
                .map(relation -> Option.of(
                        "Related to", relation.title(), Feather.SHARE_2, () -> chosen.accept(model.testOn(relation))));
        OptionList.showUnder(
                control,
                Stream.concat(
                                RuleControls.options(
                                        vocabulary, vocabulary.fields().keySet(), field)
                                        .stream(),
                                relations)
                        .toList(),
                field);
    }

    private Node viewOf(List<Integer> path, Rule rule) {
        return rule instanceof Group group ? groupView(path, group) : new TestRow(this, model, path, (Test) rule);
    }

    private Node groupView(List<Integer> path, Group group) {
        boolean isNested = !path.equals(model.top());
        List<Rule> rules = group.rules();
        VBox view = styled(new VBox(), "rule-group", isNested ? "nested" : "top");
        if (isNested || rules.size() > 1) {
            view.getChildren().add(heading(path, group, isNested));
        }
        for (int index = 0; index < rules.size(); index++) {
            view.getChildren().add(viewOf(FilterViewModel.child(path, index), rules.get(index)));
        }
        HBox adders = styled(
                new HBox(RuleControls.adder(
                        rules.isEmpty() ? "Add a condition" : "Condition",
                        "add-test",
                        button -> chooseSubject(button, test -> model.add(path, test)))),
                "line");
        if (!rules.isEmpty() && model.canNestIn(path)) {
            adders.getChildren()
                    .add(RuleControls.adder(
                            "Group", "add-group", button -> chooseSubject(button, test -> model.addGroup(path, test))));
        }
        view.getChildren().add(adders);
        return view;
    }

    private Node heading(List<Integer> path, Group group, boolean isRemovable) {
        ObjectProperty<Boolean> all = new SimpleObjectProperty<>(group.matchesAll());
        all.subscribe((before, now) ->
                model.at(path).ifPresent(present -> model.replace(path, ((Group) present).matchingAll(now))));
        HBox heading = styled(
                new HBox(
                        Widgets.segments(List.of(true, false), all, each -> new ToggleButton(each ? "All" : "Any")),
                        label("of these", "muted"),
                        new Spacer()),
                "line",
                "combinator");
        if (isRemovable) {
            heading.getChildren().add(RuleControls.remover("Remove this group", () -> model.remove(path)));
        }
        return heading;
    }
}
