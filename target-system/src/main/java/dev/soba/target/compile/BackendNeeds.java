package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.catalogue.BrowserCode.Symbol;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.backend.RecordNodes;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells an app where its backend is, if one of its nodes or scripts needs that. */
final class BackendNeeds {
    static final Symbol SCRIPT_API = new Symbol("nodes/script/backend", "addBackend");

    private static final String PARTS = "(?:Records|Users|Files|CloudFunctions)\\b";
    private static final Pattern MEMBER = Pattern.compile("\\bNoodl\\s*\\??\\.\\s*" + PARTS);
    /** As in {@code const {Records} = Noodl}. */
    private static final Pattern WHOLE_API = Pattern.compile("\\bNoodl\\b(?!\\s*\\??\\.)");

    private static final Pattern PART = Pattern.compile("\\b" + PARTS);
    private static final int LAST_PARSE_WITH_OLD_AGGREGATES = 4;

    private final Project project;
    private final BackendAddress address;
    private final boolean isPreview;
    private boolean byNodes;
    private boolean byScripts;

    BackendNeeds(Project project, boolean isPreview) {
        this.project = project;
        this.isPreview = isPreview;
        address = BackendAddress.of(project);
    }

    void noteScript(String script) {
        byScripts |= MEMBER.matcher(script).find()
                || (WHOLE_API.matcher(script).find() && PART.matcher(script).find());
    }

    /** Gives a warning if this backend cannot do what the node asks. */
    Optional<String> noteNode(PortContext node) {
        byNodes = true;
        if (address.uri().isEmpty()) {
            return Optional.of("The project's backend, “%s”, is not a web address. Choose another in the Backend panel."
                    .formatted(address.endpoint()));
        }
        boolean isLive = node.ports()
                        .portsOf(node.component(), node.node())
                        .find(Plug.INPUT, RecordNodes.LIVE)
                        .isPresent()
                && (node.value(RecordNodes.LIVE).asBoolean() || node.isWired(Plug.INPUT, RecordNodes.LIVE));
        return isLive && address.root().isEmpty()
                ? Optional.of(
                        "Live needs a Soba backend. The Parse endpoint of this project sends no updates, so the result changes only when it is fetched.")
                : Optional.empty();
    }

    /** A Config node's value for the preview stays out of exports. */
    Fields shipped(Fields parameters) {
        return isPreview ? parameters : parameters.without("useDevValue").without("devValue");
    }

    Optional<BackendAddress> used() {
        return byNodes || byScripts ? Optional.of(address) : Optional.empty();
    }

    void addTo(ObjectNode app, Library library) {
        if (byScripts) {
            library.addSetup(SCRIPT_API);
        }
        if (used().isEmpty() && !isPreview) {
            return;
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
