package dev.soba.app.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.app.rules.Rule.Group;
import dev.soba.core.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

class FilterViewModelTest {
    private static final Vocabulary WORDS = new Vocabulary(
            Map.of(
                    "name",
                    FieldType.TEXT,
                    "city",
                    FieldType.TEXT,
                    "age",
                    FieldType.NUMBER,
                    "done",
                    FieldType.BOOLEAN,
                    "owner",
                    FieldType.POINTER),
            List.of());

    private final ObjectProperty<StoredRules> stored = new SimpleObjectProperty<>(new StoredRules(Json.MISSING, WORDS));
    private final FilterViewModel model =
            new FilterViewModel(stored, json -> stored.set(new StoredRules(json, WORDS)), true);

    @Test
    void aNewFilterHasNoodlsFormAndGoesWithItsLastTest() {
        model.add(model.top(), model.testOn("done"));
        model.addGroup(model.top(), model.testOn("owner"));
        model.add(List.of(0, 1), model.testOn(new Vocabulary.Relation("Team", "members")));

        assertThat(json())
                .isEqualTo(
                        "{'combinator':'or','rules':[{'combinator':'and','rules':["
                                + "{'property':'done','operator':'equal to','value':true},{'combinator':'or','rules':["
                                + "{'property':'owner','operator':'points to','input':'owner Id'},"
                                + "{'operator':'related to','relatedTo':'Team','relationProperty':'members','input':'Team Id'}]}]}]}");

        model.remove(List.of(0, 1));
        model.remove(List.of(0, 0));
        assertThat(stored.get().json().isMissingNode()).isTrue();
    }

    @Test
    void anEditKeepsWhatItDoesNotUnderstand() throws IOException {
        String odd =
                "{'id':7,'combinator':'or','rules':[{'property':'age','operator':'between','value':[1,2]},{'note':'x','property':'name'}]}";
        stored.set(new StoredRules(new JsonMapper().readTree(odd.replace('\'', '"')), WORDS));

        model.replace(model.top(), ((Group) model.at(model.top()).orElseThrow()).matchingAll(true));

        assertThat(json()).isEqualTo(odd.replace("'or'", "'and'"));
    }

    @Test
    void aTestKeepsWhatStillFitsItsNewField() {
        Rule.Test named = Rule.Test.on("name", Operator.CONTAINS).withValue(Json.of("a"));

        assertThat(model.moved(named, model.testOn("city"))).isEqualTo(named.withField("city"));
        assertThat(model.moved(named, model.testOn("age"))).isEqualTo(Rule.Test.on("age", Operator.EQUAL));
        assertThat(model.moved(named.withInput("q"), model.testOn("age")).input())
                .contains("q");
        assertThat(model.withOperator(named.withInput("q"), Operator.EXISTS).input())
                .isEmpty();
    }

    @Test
    void valuesAreReadByTheTypeOfTheirField() {
        assertThat(ValueText.parse(FieldType.TEXT, "42")).contains(Json.of("42"));
        assertThat(ValueText.parse(FieldType.ANY, "42")).contains(Json.of(42));
        assertThat(ValueText.parse(FieldType.ANY, "007")).contains(Json.of("007"));
        assertThat(ValueText.parse(FieldType.NUMBER, " 1,5 ")).contains(Json.of(1.5));
        assertThat(ValueText.parse(FieldType.NUMBER, "1,500")).isEmpty();
        assertThat(ValueText.parse(FieldType.DATE, "2030-02-30")).isEmpty();
        assertThat(ValueText.parse(FieldType.DATE, "2030-01-02T03:04+01:00"))
                .contains(Json.of("2030-01-02T02:04:00.000Z"));
        for (String date : List.of("2030-12-31", "2030-12-31 14:30")) {
            assertThat(ValueText.format(
                            FieldType.DATE,
                            ValueText.parse(FieldType.DATE, date).orElseThrow()))
                    .isEqualTo(date);
        }
    }

    private String json() {
        return stored.get().json().toString().replace('"', '\'');
    }
}
