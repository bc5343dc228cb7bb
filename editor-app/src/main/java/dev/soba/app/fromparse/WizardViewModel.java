package dev.soba.app.fromparse;

import dev.soba.app.database.BackendsViewModel;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.backend.fromparse.Destinations;
import dev.soba.backend.fromparse.Migration;
import dev.soba.backend.fromparse.ParseServer;
import dev.soba.backend.fromparse.Report;
import dev.soba.backend.registry.BackendEntry;
import dev.soba.core.edit.Edit;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.ServiceKind;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import dev.soba.core.secrets.SecretStore;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Leads from the master key to the switch of backends. */
final class WizardViewModel {
    private final EditorSession session;
    private final BackendsViewModel backends;
    private final SecretStore secrets;
    private final Background inOrder;

    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.LOOKING);
    private final ObjectProperty<Report> report = new SimpleObjectProperty<>(Report.EMPTY);
    private final ObjectProperty<Optional<BackendEntry>> destination = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty trouble = new SimpleStringProperty("");
    private final StringProperty masterKey = new SimpleStringProperty("");
    private final BooleanProperty remembersKey = new SimpleBooleanProperty();
    private final BooleanProperty encryptsKey = new SimpleBooleanProperty(true);
    private BackendLink.Parse source = new BackendLink.Parse("", "");

    /** Stands for the work under way, and is set to end it. The outcome of any earlier work is dropped. */
    private AtomicBoolean cancelled = new AtomicBoolean();

    enum Step {
        LOOKING,
        CONNECT,
        CONNECTING,
        REVIEW,
        COPYING,
        STOPPED,
        DONE
    }

    private interface Work<T> {
        T run(BooleanSupplier cancelled) throws IOException;
    }

    private record Key(Optional<String> stored, boolean isEncrypted) {}

    private record Earlier(BackendEntry backend, Report report) {}

    private record UseCopy(BackendEntry backend) implements Edit {
        @Override
        public String label() {
            return "Switch to Local Backend";
        }

        @Override
        public Project applyTo(Project project) {
            return new BackendLink.Local(Optional.of(backend.id()), true, backend.port()).storedIn(project);
        }
    }

    /** Work runs in order, so that a run which was just cancelled has let go of the data before the next one asks. */
    WizardViewModel(EditorSession session, BackendsViewModel backends, SecretStore secrets, Background inOrder) {
        this.session = session;
        this.backends = backends;
        this.secrets = secrets;
        this.inOrder = inOrder;
    }

    /** Picks up where the last migration from the project's server left off. */
    void open() {
        source = (BackendLink.Parse) BackendLink.of(session.project());
        destination.set(Optional.empty());
        report.set(Report.EMPTY);
        String secretName = secretName();
        begin(
                Step.LOOKING,
                stop -> new Key(secrets.get(secretName), secrets.isEncrypted()),
                key -> {
                    masterKey.set(key.stored().orElse(""));
                    remembersKey.set(key.stored().isPresent());
                    encryptsKey.set(key.isEncrypted());
                    lookForEarlier();
                },
                cause -> lookForEarlier()); // A locked keychain only means that the key must be typed.
    }

    private void lookForEarlier() {
        Destinations known = destinations();
        begin(
                Step.LOOKING,
                stop -> {
                    Optional<BackendEntry> latest = known.latest();
                    return latest.isEmpty()
                            ? Optional.<Earlier>empty()
                            : Optional.of(new Earlier(latest.get(), known.reportOf(latest.get())));
                },
                earlier -> {
                    destination.set(earlier.map(Earlier::backend));
                    report.set(earlier.map(Earlier::report).orElse(Report.EMPTY));
                    step.set(report.get().finished() ? Step.DONE : Step.CONNECT);
                },
                failingTo(Step.CONNECT));
    }

    void connect() {
        BackendLink.Parse link = source;
        String key = masterKey.get().strip();
        String secretName = secretName();
        boolean remembers = remembersKey.get();
        begin(
                Step.CONNECTING,
                stop -> {
                    Report survey = Migration.survey(new ParseServer(link, key, stop));
                    if (remembers) {
                        secrets.put(secretName, key);
                    } else {
                        forget(secretName);
                    }
                    return survey;
                },
                survey -> {
                    report.set(survey.after(report.get()));
                    step.set(Step.REVIEW);
                },
                failingTo(Step.CONNECT));
    }

    private void forget(String secretName) {
        try {
            secrets.remove(secretName);
        } catch (IOException locked) {
            LoggerFactory.getLogger(WizardViewModel.class).warn("A secret cannot be removed: {}", locked.getMessage());
        }
    }

    /** Begins or resumes. */
    void copy() {
        Destinations known = destinations();
        String projectName = session.project().name();
        destination
                .get()
                .ifPresentOrElse(
                        this::copyInto,
                        () -> begin(
                                Step.COPYING,
                                stop -> known.create(projectName),
                                made -> {
                                    backends.reload();
                                    destination.set(Optional.of(made));
                                    copyInto(made);
                                },
                                failingTo(Step.REVIEW)));
    }

    private void copyInto(BackendEntry backend) {
        Destinations known = destinations();
        String key = masterKey.get().strip();
        begin(
                Step.COPYING,
                stop -> known.use(
                        backend,
                        data -> Migration.run(new ParseServer(known.source(), key, stop), data, showingProgress(stop))),
                result -> {
                    report.set(result);
                    step.set(Step.DONE);
                },
                failingTo(Step.STOPPED));
    }

    /** Reports can come faster than frames, so only the latest is shown. */
    private Consumer<Report> showingProgress(BooleanSupplier stop) {
        AtomicReference<@Nullable Report> waiting = new AtomicReference<>();
        return latest -> {
            if (waiting.getAndSet(latest) == null) {
                inOrder.ui()
                        .execute(() -> Optional.ofNullable(waiting.getAndSet(null))
                                .filter(any -> !stop.getAsBoolean())
                                .ifPresent(report::set));
            }
        };
    }

    /** What is copied stays. */
    void cancel() {
        cancelled.set(true);
        step.set(Step.STOPPED);
    }

    /** The next copy goes into a new backend. The earlier one stays as it is. */
    void startOver() {
        destination.set(Optional.empty());
        trouble.set("");
        if (step.get() == Step.DONE) {
            report.set(Report.EMPTY);
            step.set(Step.CONNECT);
        } else {
            report.set(report.get().after(Report.EMPTY));
            step.set(Step.REVIEW);
        }
    }

    void switchProject() {
        destination.get().map(UseCopy::new).ifPresent(session::apply);
    }

    void close() {
        cancelled.set(true);
        masterKey.set("");
    }

    private <T> void begin(Step meanwhile, Work<T> work, Consumer<T> onSuccess, Consumer<String> onFailure) {
        AtomicBoolean stop = new AtomicBoolean();
        cancelled.set(true);
        cancelled = stop;
        trouble.set("");
        step.set(meanwhile);
        inOrder.run(
                () -> {
                    try {
                        return Optional.of(work.run(stop::get));
                    } catch (CancellationException asked) {
                        return Optional.<T>empty();
                    }
                },
                result -> result.filter(any -> !stop.get()).ifPresent(onSuccess),
                cause -> {
                    if (!stop.get()) {
                        onFailure.accept(cause);
                    }
                });
    }

    private Consumer<String> failingTo(Step next) {
        return cause -> {
            trouble.set(cause);
            step.set(next);
        };
    }

    private Destinations destinations() {
        return new Destinations(backends.running(), source);
    }

    private String secretName() {
        return OutsideBackend.of("", ServiceKind.PARSE, source.endpoint()).secretName();
    }

    BackendLink.Parse source() {
        return source;
    }

    ObservableValue<Step> stepProperty() {
        return step;
    }

    ObservableValue<Report> reportProperty() {
        return report;
    }

    /** Empty until a migration was begun. */
    ObservableValue<Optional<BackendEntry>> destinationProperty() {
        return destination;
    }

    ObservableValue<String> troubleProperty() {
        return trouble;
    }

    StringProperty masterKeyProperty() {
        return masterKey;
    }

    BooleanProperty remembersKeyProperty() {
        return remembersKey;
    }

    ObservableValue<Boolean> encryptsKeyProperty() {
        return encryptsKey;
    }
}
