package dev.soba.target.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.BrowserCode;
import dev.soba.core.catalogue.Target;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import dev.soba.target.BackendNote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideNeedsTest {
    private static final String QUERY = "{id: 'n', type: 'DbCollection2', parameters: {collectionName: 'items'%s}}";
    private static final String SCHEMA = """
            schema: {collections: [{name: 'items', fields: [{name: 'title', type: 'string'}, {name: 'n', type: 'number'}]},
              {name: 'salaries', fields: []}]}""";
    private static final Map<ServiceKind, String> MARKS = Map.of(
            ServiceKind.DIRECTUS,
            "_icontains",
            ServiceKind.SUPABASE,
            "phx_join",
            ServiceKind.POCKETBASE,
            "PB_CONNECT",
            ServiceKind.PARSE,
            "X-Parse-Javascript-Key",
            ServiceKind.FIREBASE,
            "structuredQuery",
            ServiceKind.REST,
            "cursorPath",
            ServiceKind.GRAPHQL,
            "includesInsensitive");

    private static Project project(String type, String entry, String node) {
        return Sketch.project("""
                {rootNodeId: 'root', components: {'/Main': {nodes: [{id: 'root', type: 'Group'}, %s]}}, backends: {active: 'shop', services: {
                  shop: {name: 'Shop', type: '%s', url: 'https://dev.example.com', %s, %s},
                  other: {type: 'directus', url: 'https://other.example.com', auth: {method: 'static-token', key: 'sb_secret_unused'}}}}}""".formatted(node, type, SCHEMA, entry.isEmpty() ? "options: {}" : entry));
    }

    private static CompiledApp compile(Project project) {
        return new AppCompiler(Sketch.CATALOGUE).compile(project);
    }

    @ParameterizedTest
    @EnumSource(ServiceKind.class)
    void aBundleHoldsOnlyTheAdapterAndTablesInUse(ServiceKind kind) {
        CompiledApp app = compile(project(kind.id(), "", QUERY.formatted("")));

        assertThat(app.problems()).isEmpty();
        MARKS.forEach((other, mark) ->
                assertThat(app.script().contains(mark)).as(mark).isEqualTo(other == kind));
        assertThat(app.script()).doesNotContain("salaries", "other.example", "currentUser", "code_challenge");
    }

    /** With every module that is there for its sake alone. */
    @ParameterizedTest
    @EnumSource(ServiceKind.class)
    void anAdapterIsAtMostFourKilobytesGzipped(ServiceKind kind) throws IOException {
        Linker linker = new Linker();
        linker.reference(new BrowserCode.Symbol("backend/outside/connect", "outsideBackend"));
        int shared = linker.modules().length();
        linker.reference(new BrowserCode.Symbol("backend/services/" + kind.shortName(), kind.shortName()));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(zipped)) {
            zip.write(linker.modules().substring(shared).getBytes(UTF_8));
        }
        assertThat(zipped.size()).isBetween(500, 4000);
    }

    @Test
    void anEnvironmentBringsItsAddressAndKeyAndNoOther() {
        Project project = project(
                "supabase",
                "auth: {method: 'public-key', key: 'dev-key'}, environments: {production: {url: 'https://live.example.com', key: 'live-key'}}",
                QUERY.formatted(""));

        CompiledApp app = compile(Environment.PRODUCTION.chosenIn(project));

        assertThat(app.description()).contains("live.example.com", "live-key").doesNotContain("dev.example", "dev-key");
        assertThat(BackendNote.beside(List.of(), app.backends(), Target.WEB).orElseThrow())
                .contains("“Shop” at https://live.example.com", "is public");
        assertThat(compile(Environment.STAGING.chosenIn(project)).problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("no address for staging");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: 'public-key', key: 'sb_secret_abc'",
                "method: 'static-token', key: 'e30.eyJyb2xlIjoic2VydmljZV9yb2xlIn0.abc'",
                "method: 'api-key', header: 'x-hasura-admin-secret', key: 'abc'"
            })
    void aSecretKeyStopsTheExport(String auth) {
        CompiledApp app = compile(project("supabase", "auth: {" + auth + "}", QUERY.formatted("")));

        assertThat(app.problems())
                .singleElement()
                .matches(Problem::isError)
                .extracting(Problem::message)
                .asString()
                .contains("anyone could read")
                .doesNotContain("abc");
        assertThat(app.description()).doesNotContain("abc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            custom-rest    | DbCollection2        | live: true                                                              | sends no live updates
            custom-rest    | DbCollection2        | search: 'x'                                                             | picks among them
            firebase       | DbCollection2        | visualFilter: {rules: [{property: 'n', operator: 'not equal to'}]}      | picks among them
            pocketbase     | DbCollection2        | visualFilter: {rules: [{property: 'n', operator: 'exist'}]}             | stores 0 or false
            directus       | DbCollection2        | visualSort: [{property: 'rank'}]                                        | has no field “rank”
            directus       | DbCollection2        | backend: 'gone'                                                         | no backend “gone”
            supabase       | NewDbModelProperties | accessControl: [{id: 'a'}]                                              | no access rules
            supabase       | AddDbModelRelation   | relationProperty: 'x'                                                   | table of their own
            supabase       | Upload File          | x: 1                                                                    | storage bucket
            custom-graphql | net.noodl.user.LogIn | x: 1                                                                    | has no accounts
            """)
    void whatAServiceCannotDoIsAWarningOnTheNode(String kind, String type, String parameters, String warning) {
        String node = "{id: 'n', type: '%s', parameters: {collectionName: 'items', %s}}".formatted(type, parameters);

        assertThat(compile(project(kind, "", node)).problems())
                .singleElement()
                .matches(problem -> "n".equals(problem.nodeId()))
                .extracting(Problem::message)
                .asString()
                .contains(warning);
    }

    @Test
    void aNodeCanKeepToTheProjectsOwnBackend() {
        CompiledApp app = compile(project("directus", "", QUERY.formatted(", backend: '_own'")));

        assertThat(app.backends())
                .singleElement()
                .matches(backend -> backend.outside().isEmpty());
        assertThat(app.script()).doesNotContain(MARKS.get(ServiceKind.DIRECTUS));
    }
}
