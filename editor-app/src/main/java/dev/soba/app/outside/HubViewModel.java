package dev.soba.app.outside;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.backend.outside.discovery.Diagnosis;
import dev.soba.backend.outside.discovery.Discovery;
import dev.soba.core.edit.Edit;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.outside.OutsideSchema;
import dev.soba.core.outside.OutsideTable;
import dev.soba.core.project.Project;
import dev.soba.core.schema.Usage;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The project's outside backends, and all that changes them. */
final class HubViewModel {
    static final String OWN_NAME = "The project's own";

    private final EditorSession session;
    private final SecretStore secrets;
    private final Background background;
    private final ObjectProperty<OutsideBackends> backends = new SimpleObjectProperty<>();
    private final ObjectProperty<Map<String, Report>> reports = new SimpleObjectProperty<>(Map.of());

    /** The outcome of the last thing asked of a backend, or with {@code meanwhile} that it is under way. */
    record Report(String meanwhile, List<Diagnosis.Finding> findings) {
        static final Report NONE = new Report("", List.of());

        static Report pending(String meanwhile) {
            return new Report(meanwhile, List.of());
        }

        static Report of(Diagnosis.Level level, String text) {
            return new Report("", List.of(new Diagnosis.Finding(level, text)));
        }

        boolean isPending() {
            return !meanwhile.isEmpty();
        }
    }

    /** A change that waits for the user, who sees its consequences first. */
    record Proposal(List<Difference> differences, Runnable accept) {
        boolean breaksNodes() {
            return differences.stream()
                    .anyMatch(difference -> !difference.broken().isEmpty());
        }
    }

    private record Change(String label, UnaryOperator<OutsideBackends> change) implements Edit {
        @Override
        public Project applyTo(Project project) {
            return change.apply(OutsideBackends.of(project)).storedIn(project);
        }
    }

    HubViewModel(EditorSession session, SecretStore secrets, Background background) {
        this.session = session;
        this.secrets = secrets;
        this.background = background;
        session.projectProperty().subscribe(project -> {
            if (!OutsideBackends.of(project).equals(backends.get())) {
                OutsideBackends now = OutsideBackends.of(project);
                Map<String, Report> valid = new HashMap<>(reports.get());
                valid.keySet()
                        .removeIf(id -> !now.chosenBy(id)
                                .map(OutsideBackend::url)
                                .equals(backends().chosenBy(id).map(OutsideBackend::url)));
                backends.set(now);
                reports.set(valid);
            }
        });
    }

    ObservableValue<OutsideBackends> backendsProperty() {
        return backends;
    }

    OutsideBackends backends() {
        return backends.get();
    }

    String activeId() {
        return backends().resolve(OutsideBackends.ACTIVE);
    }

    boolean isReadOnly() {
        return session.isReadOnly();
    }

    ObservableValue<Map<String, Report>> reportsProperty() {
        return reports;
    }

    Report reportOf(String id) {
        return reports.get().getOrDefault(id, Report.NONE);
    }

    private void report(String id, Report report) {
        Map<String, Report> all = new HashMap<>(reports.get());
        all.put(id, report);
        reports.set(all);
    }

    private Consumer<String> failureOf(String id) {
        return cause -> report(id, Report.of(Diagnosis.Level.FAILURE, cause));
    }

    BackendFormViewModel formFor(OutsideBackend backend) {
        return new BackendFormViewModel(backend, backends(), secrets, background);
    }

    /** Adds or replaces it, and keeps the tables that it has by now. */
    void save(OutsideBackend backend) {
        Optional<OutsideBackend> stored = backends().find(backend.id());
        OutsideBackend saved = stored.map(old -> backend.with(
                        backend.fields().with("schema", old.fields().get("schema"))))
                .orElse(backend);
        session.apply(new Change((stored.isPresent() ? "Edit" : "Add") + " Backend", all -> all.with(saved)));
        report(backend.id(), Report.NONE);
    }

    void chooseEnvironment(Environment environment) {
        if (environment != backends().environment()) {
            session.apply(new Change("Use " + environment.label(), all -> all.withEnvironment(environment)));
        }
    }

    void test(String id) {
        ask(
                id,
                "Testing the connection…",
                Discovery::test,
                diagnosis -> report(id, new Report("", diagnosis.findings())));
    }

    /** Reads the tables. The first ones are taken at once, as they can break nothing. */
    void sync(String id, Consumer<Proposal> review) {
        ask(
                id,
                "Reading the tables…",
                Discovery::schema,
                found -> propose(id, "Sync Tables", stored -> withDeclared(found, stored), proposal -> {
                    long count = found.tables().stream()
                            .filter(table -> !table.extras().has("isSystem"))
                            .count();
                    if (proposal.differences().isEmpty()) {
                        report(
                                id,
                                found.tables().isEmpty()
                                        ? Report.of(
                                                Diagnosis.Level.WARNING,
                                                "It shows no tables. Make some there, give an admin secret, or declare them by hand.")
                                        : Report.of(Diagnosis.Level.FINE, "The tables are up to date."));
                    } else if (schemaOf(id).tables().isEmpty()) {
                        proposal.accept().run();
                        report(
                                id,
                                Report.of(
                                        Diagnosis.Level.FINE,
                                        "Found %d %s.".formatted(count, count == 1 ? "table" : "tables")));
                    } else {
                        report(id, Report.NONE);
                        review.accept(proposal);
                    }
                }));
    }

    private static OutsideSchema withDeclared(OutsideSchema found, OutsideSchema stored) {
        OutsideSchema merged = found;
        for (OutsideTable table : stored.tables()) {
            if (table.extras().get("declared").asBoolean()) {
                merged = replaced(merged, table.name(), List.of(table));
            }
        }
        return merged;
    }

    /** Puts a table in the place of the one that had a name, or else last. */
    void declare(String id, String formerName, OutsideTable table, Consumer<Proposal> review) {
        propose(id, "Declare Table", stored -> replaced(stored, formerName, List.of(table)), review);
    }

    void removeTable(String id, String name, Consumer<Proposal> review) {
        propose(id, "Remove Table", stored -> replaced(stored, name, List.of()), review);
    }

    private static OutsideSchema replaced(OutsideSchema schema, String name, List<OutsideTable> replacement) {
        List<OutsideTable> tables = new ArrayList<>(schema.tables());
        int place = schema.table(name).map(tables::indexOf).orElse(tables.size());
        schema.table(name).ifPresent(tables::remove);
        tables.addAll(place, replacement);
        return new OutsideSchema(tables);
    }

    private OutsideSchema schemaOf(String id) {
        return backends().find(id).map(OutsideBackend::schema).orElse(OutsideSchema.EMPTY);
    }

    private void propose(String id, String label, UnaryOperator<OutsideSchema> change, Consumer<Proposal> review) {
        Project project = session.project();
        OutsideSchema before = schemaOf(id);
        Edit edit = new Change(
                label,
                all -> all.find(id)
                        .map(backend -> all.with(backend.withSchema(change.apply(backend.schema()))))
                        .orElse(all));
        background.run(
                () -> Difference.between(before, change.apply(before), NodeUses.of(session.catalogue(), project, id)),
                differences -> review.accept(new Proposal(differences, () -> session.apply(edit))),
                failureOf(id));
    }

    /** Takes an id, or {@link OutsideBackends#OWN}. The differences are what it lacks of all that is in use. */
    void activate(String id, Consumer<Proposal> review) {
        Project project = session.project();
        background.run(
                () -> Difference.lacking(
                        OutsideBackends.schemaFor(project, OutsideBackends.ACTIVE),
                        OutsideBackends.schemaFor(project, id),
                        NodeUses.followingActive(session.catalogue(), project)),
                lacking -> review.accept(new Proposal(
                        lacking, () -> session.apply(new Change("Switch Backend", all -> all.withActive(id))))),
                failureOf(id));
    }

    void findUses(String id, Consumer<List<Usage.Use>> then) {
        Project project = session.project();
        background.run(() -> NodeUses.of(session.catalogue(), project, id).nodes(), then, failureOf(id));
    }

    void remove(OutsideBackend backend, boolean withSecrets, Consumer<String> onFailure) {
        session.apply(new Change("Remove Backend", all -> all.without(backend.id())));
        report(backend.id(), Report.NONE);
        if (withSecrets && !isReadOnly()) {
            background.run(
                    () -> {
                        for (Environment environment : Environment.values()) {
                            secrets.remove(backend.in(environment).secretName());
                        }
                        return backend;
                    },
                    done -> {},
                    onFailure);
        }
    }

    private interface Question<T> {
        T askOf(Discovery discovery) throws IOException;
    }

    /** An answer is dropped if the backend's address has changed meanwhile. */
    private <T> void ask(String id, String meanwhile, Question<T> question, Consumer<T> then) {
        backends().chosenBy(id).ifPresent(backend -> {
            Report pending = Report.pending(meanwhile);
            report(id, pending);
            BooleanSupplier isWanted = () -> reportOf(id).equals(pending)
                    && backends().chosenBy(id).map(OutsideBackend::url).equals(Optional.of(backend.url()));
            background.run(
                    () -> {
                        OutsideBackend detected = new Discovery(backend, Optional.empty()).detected();
                        background.ui().execute(() -> note(detected));
                        return question.askOf(new Discovery(detected, secrets.get(backend.secretName())));
                    },
                    answer -> {
                        if (isWanted.getAsBoolean()) {
                            then.accept(answer);
                        }
                    },
                    cause -> {
                        if (isWanted.getAsBoolean()) {
                            failureOf(id).accept(cause);
                        }
                    });
        });
    }

    /** That a server is a plain PostgREST is a fact, which undo leaves in place. */
    private void note(OutsideBackend detected) {
        detected.options()
                .text(Setting.PLAIN_POSTGREST)
                .ifPresent(flag -> session.amend(project -> {
                    OutsideBackends all = OutsideBackends.of(project);
                    return all.find(detected.id())
                            .filter(stored -> !stored.options().has(Setting.PLAIN_POSTGREST)
                                    && stored.in(all.environment()).url().equals(detected.url()))
                            .map(stored -> all.with(stored.withOption(Setting.PLAIN_POSTGREST, flag))
                                    .storedIn(project))
                            .orElse(project);
                }));
    }
}
