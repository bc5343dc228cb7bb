package dev.soba.app.rules;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.CustomTextField;
import dev.soba.app.rules.Rule.Test;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Widgets;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One test of a filter: its field and operator, and below them the value or the input. */
final class TestRow extends VBox {
    private final FilterBuilder builder;
    private final FilterViewModel model;
    private final List<Integer> path;
    private final FieldType type;
    private final Label objection = paragraph("", "error-text", "note-text");
    private Test test;

    TestRow(FilterBuilder builder, FilterViewModel model, List<Integer> path, Test test) {
        this.builder = builder;
        this.model = model;
        this.path = path;
        this.test = test;
        type = model.typeOf(test);
        getStyleClass().add("rule-test");
        HBox first = styled(new HBox(subject()), "line");
        if (test.relation().isEmpty()) {
            first.getChildren().add(operator());
        }
        first.getChildren().add(RuleControls.remover("Remove this condition", () -> model.remove(path)));
        getChildren().add(first);
        if (test.operator().map(Operator::takesValue).orElse(true)) {
            getChildren().addAll(operand(), objection);
            object("");
        }
    }

    private Node subject() {
        Dropdown subject = RuleControls.dropdown(
                test.relation().map(Vocabulary.Relation::title).orElse(test.field()), "rule-field");
        subject.setOnAction(event ->
                builder.chooseSubject(subject, fresh -> model.replace(path, model.moved(test, fresh))));
        return subject;
    }

    private Node operator() {
        Dropdown operator = RuleControls.dropdown(
                test.operator()
                        .map(known -> known.wordsFor(type))
                        .orElse(test.stored().get("operator").asText("")),
                "rule-operator");
        operator.setOnAction(event -> {
            ContextMenu menu = new ContextMenu();
            type.operators()
                    .forEach(each -> menu.getItems()
                            .add(Command.of(
                                            each.wordsFor(type),
                                            () -> model.replace(path, model.withOperator(test, each)))
                                    .menuItem()));
            menu.show(operator, Side.BOTTOM, 0, 4);
        });
        return operator;
    }

    private Node operand() {
        boolean isInput = test.input().isPresent();
        Region control = isInput ? inputName() : type == FieldType.BOOLEAN ? truth() : value();
        HBox line = styled(new HBox(RuleControls.stretched(control)), "line");
        if (model.offersInputs()) {
            Button source = Widgets.iconButton(
                    Feather.LOG_IN,
                    isInput ? "Type a value instead" : "Take the value from an input of the node",
                    () -> model.replace(path, model.withOtherSource(test)));
            Widgets.toggleClass(source, "lit", isInput);
            line.getChildren().add(styled(source, "rule-tool", "rule-source"));
        }
        return line;
    }

    private Region truth() {
        ObjectProperty<Boolean> truth = new SimpleObjectProperty<>(
                test.value().isBoolean() ? test.value().asBoolean() : null);
        truth.subscribe((before, now) -> model.replace(path, test.withValue(Json.of(now))));
        return Widgets.segments(
                List.of(true, false), truth, each -> RuleControls.stretched(new ToggleButton(each ? "True" : "False")));
    }

    private Region value() {
        boolean isList = test.operator().filter(Operator::takesList).isPresent();
        CustomTextField field = field(
                ValueText.format(type, test.value()),
                text -> (isList ? ValueText.parseList(type, text) : ValueText.parse(type, text)).map(test::withValue),
                ValueText.adviceFor(type));
        field.setPromptText(isList ? "Values, with commas between" : ValueText.promptFor(type));
        return styled(field, "rule-value");
    }

    private Region inputName() {
        CustomTextField field = field(
                test.input().orElseThrow(),
                text -> Optional.of(text.strip())
                        .filter(name -> !name.isEmpty())
                        .map(test::withInput),
                "An input needs a name.");
        field.setLeft(label(
                test.relation().isPresent() || type == FieldType.POINTER ? "Id from input" : "Input", "input-mark"));
        return styled(field, "rule-input");
    }

    /** A field that takes effect on Enter or on leaving it, and only if its text was changed. */
    private CustomTextField field(String initial, Function<String, Optional<Test>> read, String advice) {
        CustomTextField field = new CustomTextField(initial);
        StringProperty accepted = new SimpleStringProperty(initial);
        Runnable commit = () -> {
            boolean isPresent = model.at(path).filter(test::equals).isPresent();
            Optional<Test> typed =
                    field.getText().equals(accepted.get()) ? Optional.of(test) : read.apply(field.getText());
            field.pseudoClassStateChanged(Widgets.INVALID, typed.isEmpty());
            object(typed.isEmpty() ? advice : "");
            if (isPresent && typed.isPresent() && !typed.get().equals(test)) {
                test = typed.get();
                accepted.set(field.getText());
                builder.storeTyped(path, test);
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        return field;
    }

    private void object(String reason) {
        objection.setText(reason);
        Widgets.show(objection, !reason.isEmpty());
    }
}
