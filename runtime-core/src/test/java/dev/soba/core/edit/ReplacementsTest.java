package dev.soba.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.Fixtures;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** That replaced nodes behave as before is held by the scenarios in {@code deprecated.json}. */
class ReplacementsTest {
    private static Optional<Replacements.Replacement> replacementIn(Project project) {
        Component app = project.component("/App").orElseThrow();
        return Replacements.of(
                Fixtures.ports(project), app, app.graph().node("root").orElseThrow());
    }

    @Test
    void portsAreRenamedAndStaleParametersStayBehind() {
        Project before = Fixtures.app(
                "{'id':'root','type':'Model','label':'Me','parameters':{'properties':'a','idSource':'foreach'}},{'id':'n','type':'Number'}",
                Fixtures.wire("root", "a", "n", "value") + "," + Fixtures.wire("n", "savedValue", "root", "a"));

        Replacements.Replacement replacement = replacementIn(before).orElseThrow();
        Project after = replacement.edit().applyTo(before);

        Graph graph = after.component("/App").orElseThrow().graph();
        Node node = graph.node("root").orElseThrow();
        assertThat(node.type()).isEqualTo(replacement.successor().name()).isEqualTo("Model2");
        assertThat(node.label()).hasValue("Me");
        assertThat(node.parameters().keys()).containsExactly("properties");
        assertThat(graph.connections())
                .containsExactly(
                        new Connection("root", "prop-a", "n", "value"),
                        new Connection("n", "savedValue", "root", "prop-a"));
        assertThat(replacement.edit().applyTo(after)).isEqualTo(after);
    }

    @Test
    void aButtonIsReplacedUnlessItSubmitsOrAVariantWouldRestyleIt() {
        Project plain = Fixtures.app("{'id':'root','type':'Button','parameters':{'label':'Go'}}", "");
        JsonNode variant =
                Fields.EMPTY.with("typename", "net.noodl.controls.button").toJson();

        assertThat(replacementIn(plain)).isPresent();
        assertThat(replacementIn(plain.mapNodes(node -> node.withParameter("buttonType", "submit"))))
                .isEmpty();
        assertThat(replacementIn(plain.withExtras(plain.extras().with("variants", Json.array(List.of(variant))))))
                .isEmpty();
    }

    @Test
    void everySuccessorIsACurrentType() {
        assertThat(Fixtures.CATALOGUE.types().stream().flatMap(type -> type.successor().stream()))
                .isNotEmpty()
                .allMatch(successor -> Fixtures.CATALOGUE
                        .find(successor.type())
                        .filter(type -> !type.is(Trait.DEPRECATED))
                        .isPresent());
    }
}
