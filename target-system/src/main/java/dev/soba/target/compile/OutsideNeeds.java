package dev.soba.target.compile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.BrowserCode.Feature;
import dev.soba.core.outside.AdapterSpec;
import dev.soba.core.outside.AuthMethod;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.SecretKeys;
import dev.soba.core.outside.ServiceKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives an app the outside backends that it calls, each with its adapter and only the tables that it needs. */
final class OutsideNeeds {
    private static final Feature CONNECT = Feature.of("backend/outside/connect", "outsideBackend");
    private static final Feature OAUTH = Feature.of("backend/outside/oauth", "oauthAccounts");

    private final OutsideBackends backends;
    private final Map<String, Set<String>> tablesById = new TreeMap<>();

    OutsideNeeds(OutsideBackends backends) {
        this.backends = backends;
    }

    /** All that an edit in the preview may come to need. */
    static void addAllTo(Library library) {
        library.addFeature(CONNECT);
        library.addFeature(OAUTH);
        Stream.of(ServiceKind.values()).forEach(kind -> library.addFeature(adapterOf(kind)));
    }

    private static Feature adapterOf(ServiceKind kind) {
        return Feature.of("backend/services/" + kind.shortName(), kind.shortName());
    }

    /** Also notes the tables that these lead to, and the backend whose user's token is sent. */
    void note(OutsideBackend backend, Stream<String> tables) {
        OutsideSchema schema = backend.schema();
        Set<String> noted = tablesById.computeIfAbsent(backend.id(), id -> new HashSet<>());
        Deque<String> waiting = Stream.concat(tables, backend.options().text("filesTable").stream())
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (noted.add(name)) {
                schema.table(name).stream()
                        .flatMap(table -> table.fields().stream())
                        .forEach(field -> field.relationTarget().ifPresent(waiting::push));
            }
        }
        tokenSourceOf(backend)
                .filter(id -> !tablesById.containsKey(id))
                .flatMap(backends::chosenBy)
                .ifPresent(source -> note(source, Stream.empty()));
    }

    private static Optional<String> tokenSourceOf(OutsideBackend backend) {
        return backend.authMethod() == AuthMethod.USER_TOKEN
                ? Optional.of(backend.auth().text("from").orElse(OutsideBackends.OWN))
                : Optional.empty();
    }

    boolean needsOwnToken() {
        return used().stream().anyMatch(backend -> tokenSourceOf(backend).equals(Optional.of(OutsideBackends.OWN)));
    }

    List<OutsideBackend> used() {
        return tablesById.keySet().stream()
                .flatMap(id -> backends.chosenBy(id).stream())
                .toList();
    }

    void addTo(ObjectNode app, Library library, boolean isPreview) {
        for (OutsideBackend backend : isPreview ? all() : used()) {
            Set<String> tables = tablesById.getOrDefault(backend.id(), Set.of());
            app.withObjectProperty("backends")
                    .set(backend.id(), AdapterSpec.of(backend, backends, name -> isPreview || tables.contains(name)));
            library.addFeature(CONNECT);
            library.addFeature(adapterOf(backend.kind()));
            if (backend.authMethod() == AuthMethod.OAUTH) {
                library.addFeature(OAUTH);
            }
        }
    }

    private List<OutsideBackend> all() {
        return backends.all().stream()
                .map(backend -> backend.in(backends.environment()))
                .toList();
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (OutsideBackend backend : used()) {
            SecretKeys.recogniseIn(backend)
                    .map(secret ->
                            "The key of “%s” is %s, which anyone could read in the export. Give the backend a public key, and have the service replace this one."
                                    .formatted(backend.name(), secret))
                    .ifPresent(message -> problems.add(Problem.ofProject(Severity.ERROR, message)));
            if (backend.address().uri().isEmpty()) {
                problems.add(Problem.ofProject(
                        Severity.ERROR,
                        "The address of “%s” is not a web address. Mend it in the Backend panel."
                                .formatted(backend.name())));
            }
            if (!backend.hasAddressFor(backends.environment())) {
                problems.add(Problem.ofProject(
                        Severity.WARNING,
                        "“%s” has no address for %s, so the one for development is called."
                                .formatted(
                                        backend.name(), backends.environment().id())));
            }
        }
        return problems;
    }
}
