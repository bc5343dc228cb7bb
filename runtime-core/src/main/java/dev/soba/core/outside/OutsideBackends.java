package dev.soba.core.outside;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A project's {@code backends}: its outside backends by id, and which one is active. With none active, nodes use the
 * project's own backend.
 */
public record OutsideBackends(Fields fields) {
    /** The parameter by which a node chooses: {@link #ACTIVE}, {@link #OWN} or an id. */
    public static final String CHOICE = "backend";

    public static final String ACTIVE = "_active";
    public static final String OWN = "_own";

    /** The node types that only the project's own backend can serve. */
    private static final Set<String> ALWAYS_OWN = Set.of("DbConfig", "noodl.local.query", "noodl.trigger.dbChange");

    private static final String KEY = "backends";
    private static final String SERVICES = "services";
    private static final int FORMAT = 1;

    public static OutsideBackends of(Project project) {
        return new OutsideBackends(project.extras().fields(KEY));
    }

    public static String choiceOf(Node node) {
        return ALWAYS_OWN.contains(node.type())
                ? OWN
                : node.parameters().text(CHOICE).orElse(ACTIVE);
    }

    /** The tables of the backend that a choice stands for. */
    public static SchemaCache schemaFor(Project project, String choice) {
        OutsideBackends backends = of(project);
        return backends.resolve(choice).equals(OWN)
                ? SchemaCache.of(project)
                : backends.chosenBy(choice)
                        .map(backend -> backend.schema().toCache())
                        .orElse(SchemaCache.EMPTY);
    }

    /** Whether a node's tables are those of the project's own backend. */
    public static boolean isOnOwn(Project project, Node node) {
        return of(project).resolve(choiceOf(node)).equals(OWN);
    }

    /** As they are stored, whatever the environment. One of a kind that Soba does not know is left out. */
    public List<OutsideBackend> all() {
        return fields.fields(SERVICES).keys().stream()
                .flatMap(id -> find(id).stream())
                .toList();
    }

    public Optional<OutsideBackend> find(String id) {
        Fields entry = fields.fields(SERVICES).fields(id);
        return entry.text("type").flatMap(ServiceKind::named).map(kind -> new OutsideBackend(id, kind, entry));
    }

    /** The id that a choice stands for, or {@link #OWN}. There may be no backend with that id any more. */
    public String resolve(String choice) {
        return choice.isEmpty() || choice.equals(ACTIVE) ? fields.text("active").orElse(OWN) : choice;
    }

    /** With the address of the present environment. Empty for the project's own backend, and for one that is gone. */
    public Optional<OutsideBackend> chosenBy(String choice) {
        return find(resolve(choice)).map(backend -> backend.in(environment()));
    }

    public Environment environment() {
        return fields.text("environment").flatMap(Environment::named).orElse(Environment.DEVELOPMENT);
    }

    /** Replaces the one with the same id, or else adds it. */
    public OutsideBackends with(OutsideBackend backend) {
        return new OutsideBackends(
                fields.withAt(List.of(SERVICES, backend.id()), backend.fields().toJson()));
    }

    public OutsideBackends without(String id) {
        OutsideBackends rest = new OutsideBackends(fields.withAt(List.of(SERVICES, id), Json.MISSING));
        return resolve(ACTIVE).equals(id) ? rest.withActive(OWN) : rest;
    }

    /** Takes an id, or {@link #OWN}. */
    public OutsideBackends withActive(String id) {
        return new OutsideBackends(id.equals(OWN) ? fields.without("active") : fields.with("active", id));
    }

    public OutsideBackends withEnvironment(Environment environment) {
        return new OutsideBackends(
                environment == Environment.DEVELOPMENT
                        ? fields.without("environment")
                        : fields.with("environment", environment.id()));
    }

    public Project storedIn(Project project) {
        Fields versioned = fields.has("version") ? fields : fields.with("version", Json.of(FORMAT));
        return project.withExtras(
                fields.without("version").isEmpty()
                        ? project.extras().without(KEY)
                        : project.extras().with(KEY, versioned));
    }
}
