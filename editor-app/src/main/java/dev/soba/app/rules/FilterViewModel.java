package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.app.rules.Rule.Group;
import dev.soba.app.rules.Rule.Test;
import dev.soba.core.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** Edits a filter that someone else keeps. A rule is addressed by its path: its index in each group on the way. */
public final class FilterViewModel {
    private static final int DEEPEST_GROUP = 3;

    private final ObservableValue<StoredRules> stored;
    private final Consumer<JsonNode> store;
    private final boolean offersInputs;

    /**
     * Makes the model of a builder.
     *
     * @param store takes each new version, or {@link Json#MISSING} once no rule is left
     * @param offersInputs whether a value can come from a named input
     */
    public FilterViewModel(ObservableValue<StoredRules> stored, Consumer<JsonNode> store, boolean offersInputs) {
        this.stored = stored;
        this.store = store;
        this.offersInputs = offersInputs;
    }

    ObservableValue<StoredRules> storedProperty() {
        return stored;
    }

    Vocabulary vocabulary() {
        return stored.getValue().vocabulary();
    }

    boolean offersInputs() {
        return offersInputs;
    }

    /** The outermost group worth showing: Noodl wraps even a plain filter in a second one. */
    List<Integer> top() {
        List<Rule> rules = root().rules();
        return rules.size() == 1 && rules.get(0) instanceof Group ? List.of(0) : List.of();
    }

    static List<Integer> child(List<Integer> path, int index) {
        return Stream.concat(path.stream(), Stream.of(index)).toList();
    }

    Optional<Rule> at(List<Integer> path) {
        Rule rule = root();
        for (int index : path) {
            if (!(rule instanceof Group group) || index >= group.rules().size()) {
                return Optional.empty();
            }
            rule = group.rules().get(index);
        }
        return Optional.of(rule);
    }

    boolean canNestIn(List<Integer> group) {
        return group.size() - top().size() < DEEPEST_GROUP;
    }

    FieldType typeOf(Test test) {
        return test.relation().isPresent() ? FieldType.POINTER : vocabulary().typeOf(test.field());
    }

    Test testOn(String field) {
        FieldType type = vocabulary().typeOf(field);
        Test test = Test.on(field, type.operators().get(0));
        return switch (type) {
            case BOOLEAN -> test.withValue(Json.of(true));
            case POINTER -> offersInputs ? withNewInput(test) : test;
            default -> test;
        };
    }

    Test testOn(Vocabulary.Relation relation) {
        return offersInputs ? withNewInput(Test.on(relation)) : Test.on(relation);
    }

    /** Turns a test to another subject. Its input stays, so that wires do; its operator and value stay if they fit. */
    Test moved(Test test, Test fresh) {
        if (fresh.relation().isEmpty() && test.relation().isEmpty() && typeOf(test) == typeOf(fresh)) {
            return test.withField(fresh.field());
        }
        return test.input()
                .filter(name -> fresh.operator().filter(Operator::takesValue).isPresent())
                .map(fresh::withInput)
                .orElse(fresh);
    }

    Test withOperator(Test test, Operator operator) {
        Test changed = test.withOperator(operator);
        Test next = changed.value().isArray() && !operator.takesList()
                ? changed.withValue(changed.value().path(0))
                : changed;
        boolean lacksValue =
                operator.takesValue() && next.input().isEmpty() && next.value().isMissingNode();
        return lacksValue && typeOf(test) == FieldType.BOOLEAN ? next.withValue(Json.of(true)) : next;
    }

    /** Swaps a typed value for an input, and back. */
    Test withOtherSource(Test test) {
        return test.input().isEmpty()
                ? withNewInput(test)
                : test.withValue(typeOf(test) == FieldType.BOOLEAN ? Json.of(true) : Json.MISSING);
    }

    void add(List<Integer> path, Test test) {
        change(path, rule -> Optional.of(appended((Group) rule, test)));
    }

    /** A group within "all" is only of use as "any", and the other way round. */
    void addGroup(List<Integer> path, Test first) {
        change(path, rule -> Optional.of(appended((Group) rule, Group.of(!((Group) rule).matchesAll(), first))));
    }

    void replace(List<Integer> path, Rule next) {
        change(path, rule -> Optional.of(next));
    }

    /** A group that this empties goes too. */
    void remove(List<Integer> path) {
        change(path, rule -> Optional.empty());
    }

    private Test withNewInput(Test test) {
        Set<String> taken =
                root().tests().flatMap(other -> other.input().stream()).collect(Collectors.toSet());
        String base = test.relation().map(Vocabulary.Relation::table).orElse(test.field())
                + (typeOf(test) == FieldType.POINTER ? " Id" : "");
        String name = base;
        for (int number = 2; taken.contains(name); number++) {
            name = base + " " + number;
        }
        return test.withInput(name);
    }

    private Group root() {
        return Rule.of(stored.getValue().json()) instanceof Group group ? group : Group.of(false, Group.of(true));
    }

    private void change(List<Integer> path, Function<Rule, Optional<Rule>> change) {
        store.accept(changed(root(), path, change)
                .map(rule -> rule.stored().toJson())
                .orElse(Json.MISSING));
    }

    private static Optional<Rule> changed(Rule rule, List<Integer> path, Function<Rule, Optional<Rule>> change) {
        if (path.isEmpty()) {
            return change.apply(rule);
        }
        Group group = (Group) rule;
        List<Rule> rules = new ArrayList<>(group.rules());
        int index = path.get(0);
        changed(rules.remove(index), path.subList(1, path.size()), change).ifPresent(kept -> rules.add(index, kept));
        return rules.isEmpty() ? Optional.empty() : Optional.of(group.withRules(rules));
    }

    private static Group appended(Group group, Rule rule) {
        return group.withRules(
                Stream.concat(group.rules().stream(), Stream.of(rule)).toList());
    }
}
