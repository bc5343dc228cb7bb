package dev.soba.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.app.product.Product;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.importing.ImportFile;
import dev.soba.backend.importing.ImportOptions;
import dev.soba.backend.importing.ImportPlan;
import dev.soba.backend.importing.Importer;
import dev.soba.backend.importing.Progress;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Page;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.curl.CurlCommand;
import dev.soba.core.curl.CurlException;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.storage.ProjectCodec;
import dev.soba.core.storage.SobaHome;
import dev.soba.core.storage.UnreadableProjectException;
import dev.soba.core.testing.Sketch;
import dev.soba.extension.permissions.MatchPattern;
import dev.soba.target.bundle.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.eclipse.jgit.util.FileUtils;

/** Whatever a parser is given, it reads it or refuses it in words. Any other exception is a finding. */
class ParsersFuzzTest {
    private static final String SEED = "12";
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Path scratch;
    private static Product product;
    private static BackendData data;

    @BeforeContainer
    static void open() throws IOException {
        scratch = Files.createTempDirectory("soba-fuzz");
        product = Product.create(new SobaHome(scratch.resolve("home")));
        data = BackendData.open(scratch.resolve("data"));
        data.records()
                .apply(Caller.ADMIN, Write.create("Item", (ObjectNode) JSON.readTree("""
                {"text": "a", "number": 1, "flag": true, "list": [1, "a"], "object": {"a": 1}, "date": {"__type": "Date", "iso": "2030-01-01T00:00:00Z"},
                 "place": {"__type": "GeoPoint", "latitude": 1, "longitude": 2}, "other": {"__type": "Pointer", "className": "Item", "objectId": "a"}}""")), View.of(Dialect.PARSE, ""));
    }

    @AfterContainer
    static void close() throws IOException {
        data.close();
        FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE);
    }

    /** A value that is put in the place of another in a template. */
    record Damage(String template, String place, JsonNode value) {
        byte[] file() throws IOException {
            JsonNode project = templateOf(template);
            JsonPointer pointer = JsonPointer.compile(place);
            JsonNode parent = project.at(pointer.head());
            if (parent instanceof ArrayNode list) {
                list.set(pointer.last().getMatchingIndex(), value);
            } else {
                ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), value);
            }
            return JSON.writeValueAsBytes(project);
        }
    }

    private static JsonNode templateOf(String name) {
        try {
            return JSON.readTree(Content.ofResource("/dev/soba/app/templates/" + name + ".json")
                    .bytes());
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** Each kind of place is as likely as the next, though most places are positions and wires. */
    private static Arbitrary<String> placesIn(String template) {
        Map<String, List<String>> byKind = Scrambles.placesIn(templateOf(template), "")
                .skip(1)
                .collect(Collectors.groupingBy(
                        place -> place.replaceAll("/\\d+|/children", ""), TreeMap::new, Collectors.toList()));
        return Arbitraries.of(List.copyOf(byKind.values())).flatMap(Arbitraries::of);
    }

    @Provide
    Arbitrary<Damage> damages() {
        Arbitrary<JsonNode> values = Scrambles.json(
                "id type Group /App name children parameters value unit px rules ports plug roots label");
        return Arbitraries.oneOf(Stream.of("todo", "accounts", "contact", "page-highlighter", "notes", "photo-log")
                .<Arbitrary<? extends Damage>>map(name -> Combinators.combine(placesIn(name), values)
                        .as((place, value) -> new Damage(name, place, value)))
                .toList());
    }

    @Property(seed = SEED)
    void aDamagedProjectIsRefusedOrCanBeCheckedAndSaved(@ForAll("damages") Damage damage) throws IOException {
        Project project;
        try {
            project = ProjectCodec.decode(damage.file());
        } catch (UnreadableProjectException refusal) {
            assertThat(refusal).message().isNotBlank();
            return;
        }
        byte[] saved = ProjectCodec.encode(project);
        assertThat(ProjectCodec.encode(ProjectCodec.decode(saved))).isEqualTo(saved);
        assertThat(product.problemsOf(
                        project,
                        new ProjectAssets(scratch),
                        ProjectTargets.of(project).primary()))
                .noneMatch(problem -> problem.message().isBlank());
    }

    @Provide
    Arbitrary<String> projectTexts() {
        return Scrambles.text(
                "{¦}¦[¦]¦:¦,¦\"components\"¦\"name\"¦\"graph\"¦\"roots\"¦\"version\"¦\"/A\"¦null¦4¦<<<<<<< HEAD\n¦//¦\\u00");
    }

    @Property(seed = SEED)
    void anyTextIsAProjectOrIsRefused(@ForAll("projectTexts") String text, @ForAll("encodings") Charset encoding) {
        try {
            assertThat(ProjectCodec.encode(ProjectCodec.decode(text.getBytes(encoding))))
                    .isNotEmpty();
        } catch (UnreadableProjectException refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    @Provide
    Arbitrary<JsonNode> filters() {
        String fields =
                "text number flag list object object.a list.0 date place other other.text objectId createdAt ACL absent and $or relatedTo $relatedTo idContainedIn";
        String tests =
                "equalTo $ne lessThan $gte containedIn $nin $all containedBy exists contains endsWith $regex text $text $nearSphere withinBox $polygon $geoWithin $inQuery $select";
        Arbitrary<JsonNode> operands = Scrambles.json(
                tests
                        + " text a 2030-01-01 __type Date iso Pointer className Item objectId GeoPoint latitude longitude where key query $search $term");
        return Arbitraries.oneOf(
                Scrambles.json(fields + " " + tests),
                Combinators.combine(Arbitraries.of(fields.split(" ")), Arbitraries.of(tests.split(" ")), operands)
                        .as((field, test, operand) -> JSON.createObjectNode()
                                .set(field, JSON.createObjectNode().set(test, operand))));
    }

    @Property(seed = SEED)
    void aFilterIsRefusedOrFindsAsManyAsItCounts(@ForAll("filters") JsonNode where, @ForAll Dialect dialect) {
        try {
            Page page = data.records()
                    .list(Caller.ADMIN, "Item", Query.where(WhereReader.read(where, dialect)), View.PLAIN, true);
            assertThat(page.total()).hasValue(page.records().size());
        } catch (RefusedException refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> patterns() {
        return Combinators.combine(
                        Arbitraries.of("https://", "*://", "file://", "ftp://", ""),
                        Scrambles.text("*.¦example¦.com¦:¦8080¦/¦/*¦[::1]¦@¦?¦#¦<all_urls>"))
                .as(String::concat);
    }

    @Property(seed = SEED)
    void aMatchPatternThatPassesHasASchemeAHostAndAPath(@ForAll("patterns") String text, @ForAll boolean forFirefox) {
        MatchPattern pattern = new MatchPattern(text);
        if (pattern.fault(forFirefox).isEmpty()) {
            assertThat(text)
                    .matches(
                            "(?s)<all_urls>|file://[^/]*/.*|(https?|\\*)://(\\*|(\\*\\.)?[^*/:@\\s]+|\\[[^]]+])(:(\\d+|\\*))?/.*");
            assertThat(pattern.isBroad() || !text.matches("\\S+://\\*/.*")).isTrue();
        }
    }

    @Provide
    Arbitrary<String> scripts() {
        return Scrambles.text(
                "Inputs¦Outputs¦Script¦Node¦Signals¦.¦.a¦[\"b c\"]¦()¦ = ¦define({¦inputs:¦outputs:¦signals:¦a:¦'string'¦{¦}¦)¦]¦,¦;¦`¦${¦//¦/*¦*/¦/a/¦function¦=>¦type:");
    }

    @Provide
    Arbitrary<String> scriptPorts() {
        return Arbitraries.of(
                "JavaScriptFunction functionScript",
                "Javascript2 code",
                "Expression expression",
                "REST2 requestScript",
                "DbCollection2 storageJSONFilter",
                "String Format format");
    }

    @Property(seed = SEED)
    void anyScriptGivesPortsAndCanBeChecked(
            @ForAll("scriptPorts") String typeAndPort, @ForAll("scripts") String script) {
        int space = typeAndPort.lastIndexOf(' ');
        Project project = Sketch.withParameter(
                Sketch.main(
                        "{id: 'root', type: 'Group'}, {id: 'n', type: '%s', parameters: {storageFilterType: 'json'}}"
                                .formatted(typeAndPort.substring(0, space))),
                "n",
                typeAndPort.substring(space + 1),
                script);
        Component main = project.components().get(0);
        Node node = main.graph().node("n").orElseThrow();

        assertThat(new ProjectPorts(product.catalogue(), project)
                        .portsOf(main, node)
                        .all())
                .noneMatch(port -> port.name().isEmpty());
        assertThat(product.problemsOf(project, new ProjectAssets(scratch), Target.WEB))
                .noneMatch(Problem::isError);
    }

    @Provide
    Arbitrary<String> tables() {
        return Scrambles.text(
                ",¦,¦;¦\n¦\n¦\"¦\"\"¦name¦objectId¦createdAt¦a b¦1¦1,5¦1.234¦12:30¦2026-03-31¦31/02/2026¦01/02/03¦3 May 2026¦true¦sep=;\n¦[¦{\"a\":¦}¦]¦|");
    }

    @Provide
    Arbitrary<Charset> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252").map(Charset::forName);
    }

    @Property(seed = SEED)
    void aFileIsRefusedOrImportedWithAllItsRows(@ForAll("tables") String text, @ForAll("encodings") Charset encoding)
            throws IOException {
        Path path = Files.write(scratch.resolve("rows"), text.getBytes(encoding));
        try {
            ImportFile file = ImportFile.read(path, ImportOptions.AUTOMATIC, Progress.UNHEARD);
            ImportPlan plan = ImportPlan.propose(file, Table.named("Rows"), Conventions.UNSETTLED);
            assertThat(plan.preview().size()).isLessThanOrEqualTo((int) file.rowCount());
            Importer.run(data, plan, Progress.UNHEARD);
            long stored = data.records().count(Caller.ADMIN, "Rows", Filter.EVERYTHING);
            data.tables().drop("Rows");
            assertThat(stored).isEqualTo(file.rowCount());
        } catch (RefusedException refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> commands() {
        return Scrambles.text(
                        " ¦ ¦ ¦ https://a.b/c¦?x=1¦&y¦%zz¦ -H ¦ -d ¦ -X ¦ -u ¦ -F ¦ -G¦ -b ¦ --json ¦ --data-urlencode ¦ --url=¦-sSL¦a: b¦a=b¦@file¦:¦=¦'¦\"¦$'¦\\x¦\\u12¦^¦`¦\\\n¦{\"a\":1}")
                .map("curl "::concat);
    }

    @Property(seed = SEED)
    void aCurlCommandIsRefusedOrGivesAnAddress(@ForAll("commands") String command) {
        try {
            assertThat(CurlCommand.parse(command).parameters().text("url")).isPresent();
        } catch (CurlException refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }
}
