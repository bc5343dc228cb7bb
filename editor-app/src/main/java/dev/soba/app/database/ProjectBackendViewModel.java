package dev.soba.app.database;

import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.backend.registry.BackendEntry;
import dev.soba.core.edit.Edit;
import dev.soba.core.json.Fields;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Which backend the open project uses. It follows the project, so undo and a change on disk switch backends too. */
public final class ProjectBackendViewModel implements AutoCloseable {
    /** Another backend can take the port of a stopped one, and must not get this project's records. */
    private static final URI NOWHERE = URI.create("http://127.0.0.1:0");

    private final EditorSession session;
    private final BackendsViewModel backends;
    private final SchemaFollower schema;
    private final ObjectProperty<BackendLink> link;
    private final ObjectProperty<Optional<BackendViewModel>> local = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.STOPPED);
    private Optional<String> wantedId = Optional.empty();
    private Subscription toProject = Subscription.EMPTY;
    private Subscription toBackend = Subscription.EMPTY;

    private record SetLink(String label, BackendLink link) implements Edit {
        @Override
        public Project applyTo(Project project) {
            return link.storedIn(project);
        }
    }

    /** Passes a change to {@code withoutSaving} if it is no reason to write the project. */
    public ProjectBackendViewModel(
            EditorSession session, BackendsViewModel backends, Consumer<Runnable> withoutSaving) {
        this.session = session;
        this.backends = backends;
        schema =
                new SchemaFollower(session, withoutSaving, backends.background().ui());
        link = new SimpleObjectProperty<>(BackendLink.of(session.project()));
    }

    /** Tells {@code onAddress} where the preview must send its requests, whenever that changes. */
    public void start(Consumer<URI> onAddress) {
        status.subscribe(now -> {
            onAddress.accept(now.contents().map(ContentsViewModel::address).orElse(NOWHERE));
            schema.follow(now.contents());
        });
        backends.reload();
        toProject = session.projectProperty().subscribe(this::follow);
    }

    /** For work that must stay in order with the starts and stops of backends, and with that of earlier projects. */
    public Background inOrder() {
        return backends.inOrder();
    }

    /** Under version control, the project also keeps its tables' rules and indexes, so that a clone can make the same. */
    public void keepTableDefinitions(boolean keeps) {
        schema.keepDefinitions(keeps);
    }

    /** Stops the backend, unless it was running before the project came to use it. */
    @Override
    public void close() {
        toProject.unsubscribe();
        wantedId = Optional.empty();
        release();
    }

    public boolean uses(BackendViewModel backend) {
        return local.get().equals(Optional.of(backend));
    }

    BackendsViewModel backends() {
        return backends;
    }

    SchemaFollower schema() {
        return schema;
    }

    public ObservableValue<BackendLink> linkProperty() {
        return link;
    }

    public ObservableValue<Optional<BackendViewModel>> localProperty() {
        return local;
    }

    public ObservableValue<Status> statusProperty() {
        return status;
    }

    boolean isReadOnly() {
        return session.isReadOnly();
    }

    void attach(BackendViewModel backend) {
        BackendEntry entry = backend.entry();
        session.apply(new SetLink(
                "Attach “" + entry.name() + "”",
                new BackendLink.Local(Optional.of(entry.id()), localLink().autoStart(), entry.port())));
    }

    void setAutoStart(boolean autoStart) {
        BackendLink.Local present = localLink();
        session.apply(new SetLink(
                "Start Backend with Project", new BackendLink.Local(present.id(), autoStart, present.port())));
    }

    /** Goes back to the local backend that the project had last, or to its own. */
    void useLocal() {
        session.apply(new SetLink("Use Local Backend", localLink()));
    }

    /** The server that the project uses or last used. */
    BackendLink.Parse lastParse() {
        Fields services = session.project().metadata().fields("cloudservices");
        return new BackendLink.Parse(
                services.text("endpoint").orElse(""), services.text("appId").orElse(""));
    }

    /** Gives the reason if the endpoint is refused. */
    Optional<String> useParse(String endpoint, String appId) {
        if (!endpoint.strip().matches("(?i)https?://[^\\s/?#@]+(/[^\\s?#]*)?")) {
            return Optional.of("Type the server's whole address, such as https://example.com/parse.");
        }
        session.apply(new SetLink("Use Parse Server", new BackendLink.Parse(endpoint.strip(), appId.strip())));
        return Optional.empty();
    }

    private BackendLink.Local localLink() {
        Project project = session.project();
        return (BackendLink.Local)
                BackendLink.of(project.withExtras(project.extras().without("metadata")));
    }

    private void follow(Project project) {
        BackendLink present = BackendLink.of(project);
        if (!present.equals(link.get())) {
            link.set(present);
        }
        Optional<String> id = Optional.of(backends.registry().idFor(project, session.folder()))
                .filter(any -> present instanceof BackendLink.Local);
        if (!id.equals(wantedId)) {
            wantedId = id;
            release();
            if (present instanceof BackendLink.Local settings) {
                acquire(
                        new BackendEntry(id.orElseThrow(), project.name(), Instant.now(), settings.port(), List.of()),
                        settings.autoStart());
            } else {
                backends.useNone(session.folder());
            }
        }
    }

    private void acquire(BackendEntry wanted, boolean autoStart) {
        BooleanSupplier isStillWanted =
                () -> wantedId.equals(Optional.of(wanted.id())) && local.get().isEmpty();
        status.set(autoStart ? new Status(Phase.STARTING, "") : Status.STOPPED);
        backends.use(
                wanted,
                session.folder(),
                backend -> {
                    if (isStillWanted.getAsBoolean()) {
                        hold(backend, autoStart);
                    }
                },
                cause -> {
                    if (isStillWanted.getAsBoolean()) {
                        status.set(new Status(Phase.FAILED, cause));
                    }
                });
    }

    private void hold(BackendViewModel backend, boolean autoStart) {
        Subscription stop = backend.status().isOn() ? Subscription.EMPTY : backend::stop;
        if (autoStart) {
            backend.start();
        }
        local.set(Optional.of(backend));
        toBackend = backend.statusProperty().subscribe(status::set).and(stop);
    }

    private void release() {
        toBackend.unsubscribe();
        toBackend = Subscription.EMPTY;
        local.set(Optional.empty());
        status.set(Status.STOPPED);
    }
}
