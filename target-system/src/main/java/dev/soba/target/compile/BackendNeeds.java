package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.backend.CloudNodes;
import dev.soba.core.nodes.backend.ServiceLimits;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells an app where its backend is, if one of its nodes or scripts needs that. */
final class BackendNeeds {
    private static final Symbol SCRIPT_API = new Symbol("nodes/script/backend", "addBackend");

    private static final Feature OWN_ADAPTER = Feature.of("backend/parse/adapter", "ParseBackend");
    private static final String PARTS = "(?:Records|Users|Files|CloudFunctions)\\b";
    private static final Pattern MEMBER = Pattern.compile("\\bNoodl\\s*\\??\\.\\s*" + PARTS);
    /** As in {@code const {Records} = Noodl}. */
    private static final Pattern WHOLE_API = Pattern.compile("\\bNoodl\\b(?!\\s*\\??\\.)");

    private static final Pattern PART = Pattern.compile("\\b" + PARTS);
    private static final int LAST_PARSE_WITH_OLD_AGGREGATES = 4;

    private final Project project;
    private final BackendAddress address;
    private final boolean isPreview;
    private final OutsideBackends backends;
    private final OutsideNeeds outside;
    private boolean callsOwn;
    private boolean byScripts;

    BackendNeeds(Project project, boolean isPreview) {
        this.project = project;
        this.isPreview = isPreview;
        address = BackendAddress.of(project);
        backends = OutsideBackends.of(project);
        outside = new OutsideNeeds(backends);
    }

    /** All that an edit in the preview may come to need. */
    static void addAllTo(Library library) {
        library.addSetup(SCRIPT_API);
        library.addFeature(OWN_ADAPTER);
        OutsideNeeds.addAllTo(library);
    }

    /** A script can reach any table of the active backend, and of each whose id it has in quotes. */
    void noteScript(String script) {
        if (!MEMBER.matcher(script).find()
                && !(WHOLE_API.matcher(script).find() && PART.matcher(script).find())) {
            return;
        }
        byScripts = true;
        Predicate<String> isReached = id -> id.equals(backends.resolve(OutsideBackends.ACTIVE))
                || Pattern.compile("[\"'`]" + Pattern.quote(id) + "[\"'`]")
                        .matcher(script)
                        .find();
        callsOwn |= isReached.test(OutsideBackends.OWN)
                || (script.contains("CloudFunctions")
                        && !CloudNodes.functionsOf(project).isEmpty());
        backends.all().stream()
                .filter(backend -> isReached.test(backend.id()))
                .forEach(backend -> outside.note(
                        backend,
                        backend.schema().tables().stream()
                                .filter(table -> !table.extras().has("isSystem") || script.contains(table.name()))
                                .map(OutsideTable::name)));
    }

    /** Gives a warning for each thing that the node asks and its backend cannot do. */
    List<String> noteNode(PortContext node) {
        String id = ServiceLimits.backendOf(node);
        if (!id.equals(OutsideBackends.OWN)) {
            backends.find(id)
                    .ifPresent(backend -> outside.note(
                            backend,
                            Stream.concat(
                                    Stream.of(
                                            node.text("collectionName").strip(),
                                            node.text("$ndlCollectionName").strip()),
                                    node.value("visualFilter").findValuesAsText("relatedTo").stream())));
            return ServiceLimits.warningsOf(node);
        }
        callsOwn = true;
        if (address.uri().isEmpty() && !address.isBesideApp()) {
            return List.of("The project's backend, “%s”, is not a web address. Choose another in the Backend panel."
                    .formatted(address.endpoint()));
        }
        return ServiceLimits.isLive(node) && address.root().isEmpty()
                ? List.of(
                        "Live needs a Soba backend. The Parse endpoint of this project sends no updates, so the result changes only when it is fetched.")
                : List.of();
    }

    /** A Config node's value for the preview stays out of exports. */
    Fields shipped(Fields parameters) {
        return isPreview ? parameters : parameters.without("useDevValue").without("devValue");
    }

    List<CalledBackend> used() {
        return Stream.concat(
                        needsOwn() ? Stream.of(CalledBackend.own(address)) : Stream.empty(),
                        outside.used().stream().map(CalledBackend::of))
                .toList();
    }

    List<Problem> problems() {
        return outside.problems();
    }

    private boolean needsOwn() {
        return callsOwn || outside.needsOwnToken();
    }

    void addTo(ObjectNode app, Library library) {
        if (byScripts) {
            library.addSetup(SCRIPT_API);
        }
        outside.addTo(app, library, isPreview);
        String active = backends.resolve(OutsideBackends.ACTIVE);
        if (!active.equals(OutsideBackends.OWN) && (isPreview || !used().isEmpty())) {
            app.put("activeBackend", active);
        }
        if (needsOwn() || isPreview) {
            addOwnTo(app, library);
        }
    }

    private void addOwnTo(ObjectNode app, Library library) {
        library.addFeature(OWN_ADAPTER);
        if (app.has("activeBackend")) {
            CloudNodes.functionsOf(project).forEach(app.putArray("ownFunctions")::add);
        }
        ObjectNode backend =
                app.putObject("backend").put("endpoint", address.endpoint()).put("appId", address.appId());
        address.root().ifPresent(root -> backend.put("root", root));
        Fields metadata = project.metadata();
        if (address.root().isEmpty()) {
            backend.put("oldAggregates", metadata.get("dbVersionMajor").asInt() <= LAST_PARSE_WITH_OLD_AGGREGATES);
            metadata.fields("cloudservices")
                    .text("deployVersion")
                    .or(() -> metadata.fields("cloudfunctions").text("version"))
                    .ifPresent(version -> backend.put("deployVersion", version));
        }
        SchemaCache schema = SchemaCache.of(project);
        for (String table : schema.names()) {
            ObjectNode types = backend.withObjectProperty("schema").putObject(table);
            schema.fieldsOf(table)
                    .forEach((name, field) -> types.set(
                            name,
                            Fields.of(field)
                                    .only(List.of("type", "targetClass"))
                                    .toJson()));
        }
    }
}
