package dev.soba.app.properties.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.properties.model.LookViewModel.Tab;
import dev.soba.app.properties.model.PropertiesViewModel.Form;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Sessions;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortType;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.edit.ReplaceStyle;
import dev.soba.core.json.Json;
import dev.soba.core.project.Breakpoints.Cascade;
import dev.soba.core.project.Project;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LookTest {
    private final EditorSession session = Sessions.of("""
            {'components':[{'name':'/App','graph':{'roots':[
              {'id':'a','type':'Text','parameters':{'text':'Brand','color':'Brand','fontSize':20},
               'stateParameters':{'hover':{'color':'Brand'}}},
              {'id':'b','type':'Text','parameters':{}}]}}],
             'metadata':{'styles':{'colors':{'Brand':'#F00'},'text':{'Title':{'color':'Brand'}}}}}""");
    private final PropertiesViewModel panel = new PropertiesViewModel(session);

    @BeforeEach
    void select() {
        session.selectNodes(Set.of("a"));
    }

    @Test
    void aBreakpointInheritsUntilItHasItsOwnValue() {
        showBreakpoint("tablet");
        assertThat(port("fontSize").inheritedFrom()).contains("Desktop");
        port("fontSize").set(Json.of(16));
        assertThat(look().breakpoints()).extracting(Tab::overrides).containsExactly(0, 1, 0, 0);

        showBreakpoint("phone");
        assertThat(port("fontSize").value().asInt()).isEqualTo(16);
        assertThat(port("fontSize").inheritedFrom()).contains("Tablet");

        showBreakpoint("tablet");
        port("fontSize").reset();
        assertThat(stored("a")).doesNotContain("breakpointParameters").contains("'fontSize':20");
    }

    @Test
    void mobileFirstHandsValuesUpward() {
        Project project = session.project();
        session.apply(new ReplaceProject(
                "Turn", project.withBreakpoints(project.breakpoints().withCascade(Cascade.MOBILE_FIRST))));
        showBreakpoint("tablet");
        port("fontSize").set(Json.of(30));

        showBreakpoint("desktop");
        assertThat(port("fontSize").inheritedFrom()).contains("Tablet");
        showBreakpoint("phone");
        assertThat(port("fontSize").inheritedFrom()).contains("Small Phone");
    }

    @Test
    void aPortThatIgnoresBreakpointsIsSetForAll() {
        showBreakpoint("phone");
        port("text").set(Json.of("Hi"));

        assertThat(stored("a")).contains("'parameters':{'text':'Hi'").doesNotContain("breakpointParameters");
    }

    @Test
    void aStateHasItsOwnValuesAndTransition() {
        look().choose(look().choice().withState("hover").withBreakpoint("phone"));
        port("fontSize").set(Json.of(9));
        port("transition:color").set(Curve.USUAL);
        port("transition:color").member(Port.input("dur", PortType.NUMBER)).set(Json.of(80));

        assertThat(stored("a"))
                .contains("'stateBreakpointParameters':{'hover:phone':{'fontSize':9}}")
                .contains("'stateTransitions':{'hover':{'color':{'dur':80,'delay':0,'curve':[0,0,0.58,1]}}}");
    }

    @Test
    void aVariantTakesTheLookAndLeavesTheText() {
        look().saveAsVariant(Optional.of("Loud"));

        assertThat(stored("a")).isEqualTo("{'parameters':{'text':'Brand'}}");
        assertThat(session.project().extras().get("variants").get(0).has("stateParamaters"))
                .isTrue();

        session.selectNodes(Set.of("b"));
        look().useVariant(Optional.of("Loud"));
        look().choose(look().choice().withVariant(true));
        port("fontSize").set(Json.of(40));
        look().renameVariant("Louder");

        session.selectNodes(Set.of("a"));
        assertThat(look().variant()).contains("Louder");
        assertThat(port("fontSize").isSet()).isFalse();
        assertThat(port("fontSize").value().asInt()).isEqualTo(40);
    }

    @Test
    void nodesKeepTheLookOfADeletedVariant() {
        look().saveAsVariant(Optional.of("Loud"));
        look().deleteVariant();

        assertThat(session.project().variants()).isEmpty();
        assertThat(stored("a")).contains("'fontSize':20", "'hover':{'color':'Brand'}");
    }

    @Test
    void colourPortsFollowAStyleButTextDoesNot() {
        session.apply(new ReplaceStyle(session.catalogue(), ValueKind.COLOR, "Brand", Optional.of("Main")));
        assertThat(stored("a")).contains("'text':'Brand','color':'Main'", "'hover':{'color':'Main'}");
        assertThat(session.project().textStyles().fields("Title").text("color")).contains("Main");

        session.apply(new ReplaceStyle(session.catalogue(), ValueKind.COLOR, "Main", Optional.empty()));
        assertThat(stored("a")).contains("'color':'#F00'").doesNotContain("Main");
        assertThat(session.project().colorStyles().isEmpty()).isTrue();
    }

    private void showBreakpoint(String id) {
        look().choose(look().choice().withBreakpoint(id));
    }

    private NodeViewModel form() {
        return ((Form) panel.contentProperty().getValue()).node();
    }

    private LookViewModel look() {
        return form().look();
    }

    private PortViewModel port(String name) {
        return form().sectionsProperty().getValue().stream()
                .flatMap(section -> section.rows().stream())
                .filter(row -> row.port().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String stored(String id) {
        return Sessions.graph(session).node(id).orElseThrow().look().toString().replace('"', '\'');
    }
}
