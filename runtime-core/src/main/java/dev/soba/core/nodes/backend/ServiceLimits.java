package dev.soba.core.nodes.backend;

import static dev.soba.core.outside.ServiceKind.FIREBASE;
import static dev.soba.core.outside.ServiceKind.GRAPHQL;
import static dev.soba.core.outside.ServiceKind.PARSE;
import static dev.soba.core.outside.ServiceKind.POCKETBASE;
import static dev.soba.core.outside.ServiceKind.REST;
import static dev.soba.core.outside.ServiceKind.SUPABASE;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.PortContext;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.outside.ServiceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a node asks of its outside backend that this cannot do, or can only leave to the app. */
public final class ServiceLimits {
    private static final Set<String> EQUALITY = Set.of("equal to", "points to");
    private static final Set<String> BEYOND_FIRESTORE =
            Set.of("contain", "start with", "end with", "not equal to", "none of", "exist", "not exist");
    private static final Set<String> SESSION_NODES = Set.of("LogIn", "LogOut", "User");

    private final PortContext node;
    private final OutsideBackend backend;
    private final List<String> warnings = new ArrayList<>();

    private ServiceLimits(PortContext node, OutsideBackend backend) {
        this.node = node;
        this.backend = backend;
    }

    /** The id of the backend that a node calls, or {@link OutsideBackends#OWN}. */
    public static String backendOf(PortContext node) {
        boolean isOwn = OutsideBackends.choiceOf(node.node()).equals(OutsideBackends.ACTIVE)
                && CloudNodes.callsOwnFunction(node);
        return isOwn
                ? OutsideBackends.OWN
                : OutsideBackends.of(node.project()).resolve(OutsideBackends.choiceOf(node.node()));
    }

    /** Takes a node that needs a backend. */
    public static List<String> warningsOf(PortContext node) {
        String id = backendOf(node);
        if (id.equals(OutsideBackends.OWN)) {
            return List.of();
        }
        return OutsideBackends.of(node.project())
                .chosenBy(id)
                .map(backend -> new ServiceLimits(node, backend).find())
                .orElseGet(
                        () -> List.of("The project has no backend “%s” any more. Choose another one.".formatted(id)));
    }

    /** Whether the node follows changes as they happen. */
    public static boolean isLive(PortContext node) {
        return node.node().type().equals(RecordNodes.SUBSCRIBE)
                || (node.node().type().equals(RecordNodes.QUERY) && isUsed(node, RecordNodes.LIVE));
    }

    private static boolean isUsed(PortContext node, String port) {
        JsonNode value = node.value(port);
        return node.isWired(Plug.INPUT, port)
                || (value.isBoolean() ? value.asBoolean() : !value.asText("").isBlank());
    }

    private List<String> find() {
        ServiceKind kind = backend.kind();
        boolean hasOnlyData = kind == REST
                || kind == GRAPHQL
                || backend.options().text("plainPostgrest").isPresent();
        String type = node.node().type();
        warnIf(hasOnlyData && isLive(node), "sends no live updates, so nothing changes until it is fetched again.");
        warnIf(
                kind != PARSE && !node.value("accessControl").isEmpty(),
                "has no access rules for single records, so this node fails. Remove them here, and set them in the service.");
        warnIf(
                type.endsWith("DbModelRelation") && kind != PARSE && kind != POCKETBASE,
                "links records through a table of their own, so this node fails. Create or delete a record there.");
        if (type.equals("Upload File")) {
            warnIf(hasOnlyData, "stores no files, so this node fails. Choose another backend for it.");
            warnIf(
                    !hasOnlyData
                            && ((kind == SUPABASE && !hasOption("bucket"))
                                    || (kind == FIREBASE && !hasOption("storageBucket"))),
                    "needs the name of a storage bucket. Add that in its settings.");
        }
        if (type.startsWith(UserNodes.PREFIX)) {
            checkAccounts(type.substring(UserNodes.PREFIX.length()), hasOnlyData);
        }
        String table = node.text(SchemaPorts.CLASS).strip();
        Optional<OutsideTable> known = backend.schema().table(table);
        warnIf(
                known.isEmpty() && !table.isEmpty() && !isSchemaless(),
                "has no table “%s”, as far as the project knows. Choose another, or sync the schema.".formatted(table));
        known.ifPresent(this::checkFields);
        checkQuery(known);
        return warnings;
    }

    private boolean isSchemaless() {
        return Set.of(PARSE, FIREBASE, REST).contains(backend.kind());
    }

    private boolean hasOption(String name) {
        return backend.options().text(name).isPresent();
    }

    private void checkAccounts(String action, boolean hasNone) {
        if (backend.authMethod() == AuthMethod.OAUTH) {
            warnIf(!SESSION_NODES.contains(action), "leaves accounts to its OAuth provider, so this node fails.");
        } else if (hasNone) {
            warnIf(true, "has no accounts. Choose another backend for this node, or OAuth for that one.");
        } else {
            warnIf(
                    action.equals("VerifyEmail") || action.equals("ResetPassword"),
                    "does this on a page of its own, so this node fails.");
            warnIf(
                    action.equals("SendEmailVerification") && backend.kind() == ServiceKind.DIRECTUS,
                    "sends its confirmation only at sign-up, so this node fails.");
        }
    }

    private void checkFields(OutsideTable table) {
        warnIf(
                table.primaryKey().isEmpty() && !node.node().type().matches("DbCollection2|noodl\\..*|New.*"),
                "has no single key in “%s”, so one record cannot be told from another.".formatted(table.name()));
        Stream.of(
                        rules().map(rule -> rule.path("property").asText()),
                        node.value("visualSort").findValuesAsText("property").stream(),
                        node.names(SchemaPorts.NEW_FIELDS.name()).stream())
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty() && !name.equals("objectId") && !isSchemaless())
                .filter(name -> table.field(name).isEmpty() && !table.aliases().containsKey(name))
                .distinct()
                .forEach(name -> warnIf(
                        true, "has no field “%s” in “%s”, as far as the project knows.".formatted(name, table.name())));
        warnIf(
                backend.kind() == POCKETBASE
                        && rules().filter(rule -> rule.path("operator").asText().endsWith("exist"))
                                .flatMap(rule ->
                                        table.field(rule.path("property").asText()).stream())
                                .anyMatch(field -> field.kind().columnType().matches("Number|Boolean")),
                "stores 0 or false where a field is empty, so such a field always has a value.");
    }

    private void checkQuery(Optional<OutsideTable> table) {
        List<String> tests = Stream.concat(
                        rules().map(rule -> rule.path("operator").asText()),
                        isUsed(node, QueryPorts.SEARCH) ? Stream.of("contain") : Stream.empty())
                .toList();
        boolean isScripted = node.text("storageFilterType").equals("json");
        String filter = table.map(known -> known.extras().fields("operations"))
                .flatMap(operations -> operations.text("filter"))
                .orElse("none");
        boolean isLeftToApp = switch (backend.kind()) {
            case REST ->
                isScripted || !tests.isEmpty() || !node.value("visualSort").isEmpty();
            case FIREBASE -> tests.stream().anyMatch(BEYOND_FIRESTORE::contains);
            case GRAPHQL ->
                !filter.equals("full")
                        && (isScripted
                                || (filter.equals("equality") ? !EQUALITY.containsAll(tests) : !tests.isEmpty()));
            default -> false;
        };
        warnIf(
                isLeftToApp,
                "cannot do all of this query, so the app reads the records and picks among them. That is slow for a large table, and fails beyond 50,000.");
    }

    private Stream<JsonNode> rules() {
        return node.text("storageFilterType").equals("json")
                ? Stream.empty()
                : node.value("visualFilter").findParents("operator").stream();
    }

    private void warnIf(boolean holds, String sentence) {
        if (holds) {
            warnings.add(backend.name() + " " + sentence);
        }
    }
}
