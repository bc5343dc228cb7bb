package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of a filter. Each is a view of Noodl's stored form, so that an edit changes nothing but what it means to. */
public sealed interface Rule {
    Fields stored();

    static Rule of(JsonNode stored) {
        return stored.has("rules") ? new Group(Fields.of(stored)) : new Test(Fields.of(stored));
    }

    /** Rules of which all, or any, must hold. */
    record Group(Fields stored) implements Rule {
        static Group of(boolean matchesAll, Rule... rules) {
            return new Group(Fields.EMPTY).matchingAll(matchesAll).withRules(List.of(rules));
        }

        public boolean matchesAll() {
            return !stored.get("combinator").asText().equals("or");
        }

        public List<Rule> rules() {
            return stored.get("rules").valueStream().map(Rule::of).toList();
        }

        /** The tests at every depth. */
        public Stream<Test> tests() {
            return rules().stream()
                    .flatMap(rule -> rule instanceof Group group ? group.tests() : Stream.of((Test) rule));
        }

        Group matchingAll(boolean all) {
            return new Group(stored.with("combinator", all ? "and" : "or"));
        }

        Group withRules(List<Rule> rules) {
            return new Group(stored.with(
                    "rules",
                    Json.array(
                            rules.stream().map(rule -> rule.stored().toJson()).toList())));
        }
    }

    /** One field compared with a value or with a named input, or membership of a relation. */
    record Test(Fields stored) implements Rule {
        public String field() {
            return stored.get("property").asText("");
        }

        /** Empty for an operator that Soba does not know. */
        public Optional<Operator> operator() {
            return Operator.fromId(stored.get("operator").asText());
        }

        public JsonNode value() {
            return stored.get("value");
        }

        public Optional<String> input() {
            return stored.text("input");
        }

        public Optional<Vocabulary.Relation> relation() {
            return operator()
                    .filter(Operator.RELATED_TO::equals)
                    .map(related -> new Vocabulary.Relation(
                            stored.get("relatedTo").asText(""),
                            stored.get("relationProperty").asText("")));
        }

        static Test on(String field, Operator operator) {
            return new Test(Fields.EMPTY.with("property", field)).withOperator(operator);
        }

        static Test on(Vocabulary.Relation relation) {
            return new Test(Fields.EMPTY
                    .with("operator", Operator.RELATED_TO.id())
                    .with("relatedTo", relation.table())
                    .with("relationProperty", relation.field()));
        }

        Test withField(String field) {
            return new Test(stored.with("property", field));
        }

        Test withOperator(Operator operator) {
            Test changed = new Test(stored.with("operator", operator.id()));
            return operator.takesValue() ? changed : changed.withValue(Json.MISSING);
        }

        Test withValue(JsonNode value) {
            return new Test(stored.without("input").with("value", value));
        }

        Test withInput(String name) {
            return new Test(stored.without("value").with("input", name));
        }
    }
}
