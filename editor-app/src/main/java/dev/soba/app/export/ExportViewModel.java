package dev.soba.app.export;

import dev.soba.app.adaptation.Alternatives;
import dev.soba.app.product.Product;
import dev.soba.app.server.DeployedServer;
import dev.soba.app.server.ExportTarget;
import dev.soba.app.server.LocalData;
import dev.soba.app.server.ServerExporter;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.FileNames;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.data.BackendData;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Permission;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.RemoveNodes;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.outside.CalledBackend;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.Project;
import dev.soba.extension.Browser;
import dev.soba.target.BackendNote;
import dev.soba.target.Exporter;
import dev.soba.target.bundle.BundleWriter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** The choices of an export, what it would find and ask for, and carrying it out. */
final class ExportViewModel implements AutoCloseable {
    private final Product product;
    private final EditorSession session;
    private final Background background;
    private final Supplier<Optional<BackendData>> running;
    private final ObjectProperty<ExportTarget> target;
    private final BooleanProperty withBackend = new SimpleBooleanProperty();
    private final BooleanProperty withData = new SimpleBooleanProperty();
    private final StringProperty deployedUrl = new SimpleStringProperty("");
    private final ObjectProperty<Browser> browser = new SimpleObjectProperty<>(Browser.CHROME);
    private final ObjectProperty<Packaging> packaging = new SimpleObjectProperty<>(Packaging.FOLDER);
    private final ObjectProperty<Review> review = new SimpleObjectProperty<>(Review.of());
    private final StringProperty backendUrl = new SimpleStringProperty("");
    private final ObjectProperty<Environment> environment;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ObservableValue<String> outputName;
    private final Subscription following;

    enum Packaging {
        FOLDER,
        ZIP
    }

    /** What the user should know before exporting. Errors come first. */
    record Review(
            List<Problem> problems,
            List<Permission> permissions,
            List<CalledBackend> backends,
            Optional<String> backendNote) {

        static Review of(Problem... problems) {
            return new Review(List.of(problems), List.of(), List.of(), Optional.empty());
        }

        boolean callsOwnBackend() {
            return backends.stream().anyMatch(backend -> backend.outside().isEmpty());
        }

        boolean callsOutside() {
            return backends.stream().anyMatch(backend -> backend.outside().isPresent());
        }

        boolean blocks() {
            return problems.stream().anyMatch(Problem::isError);
        }
    }

    /** Work with the exporter for the present choices, off the JavaFX thread. */
    private interface Work<T> {
        T with(Exporter exporter) throws IOException, InterruptedException;
    }

    /** {@code running} gives the project's local backend, while that runs. */
    ExportViewModel(
            Product product,
            EditorSession session,
            Target previewed,
            Background background,
            Supplier<Optional<BackendData>> running) {
        this.running = running;
        this.product = product;
        this.session = session;
        this.background = background;
        target = new SimpleObjectProperty<>(ExportTarget.of(previewed));
        environment =
                new SimpleObjectProperty<>(OutsideBackends.of(session.project()).environment());
        target.subscribe(chosen -> packaging.set(chosen == ExportTarget.EXTENSION ? Packaging.ZIP : Packaging.FOLDER));
        withBackend.subscribe((before, after) -> packaging.set(Packaging.FOLDER));
        outputName = Bindings.createStringBinding(this::nameOutput, target, browser, packaging);
        LatestOnly<Review> reviewing = new LatestOnly<>(background, this::prepareReview, review::set, this::fail);
        Stream.<Observable>of(target, browser, backendUrl, environment, withBackend, withData)
                .forEach(choice -> choice.subscribe(reviewing::request));
        following = session.projectProperty().subscribe(project -> reviewing.request());
    }

    Property<ExportTarget> targetProperty() {
        return target;
    }

    BooleanProperty withBackendProperty() {
        return withBackend;
    }

    BooleanProperty withDataProperty() {
        return withData;
    }

    StringProperty deployedUrlProperty() {
        return deployedUrl;
    }

    boolean carriesBackend() {
        return target.get().carriesBackend(withBackend.get());
    }

    Property<Browser> browserProperty() {
        return browser;
    }

    Property<Packaging> packagingProperty() {
        return packaging;
    }

    /** The root address of a Soba backend, or blank for the project's own. */
    StringProperty backendUrlProperty() {
        return backendUrl;
    }

    Property<Environment> environmentProperty() {
        return environment;
    }

    String projectsBackend() {
        BackendAddress own = BackendAddress.of(session.project());
        return own.root().orElse(own.endpoint());
    }

    ObservableValue<Review> reviewProperty() {
        return review;
    }

    ObservableValue<Boolean> busyProperty() {
        return busy;
    }

    /** The name of the folder or zip that will be made. */
    ObservableValue<String> outputNameProperty() {
        return outputName;
    }

    boolean canEdit() {
        return !session.isReadOnly();
    }

    void goTo(String component, String nodeId) {
        session.reveal(component, nodeId);
    }

    Optional<Replacement> alternativeFor(Problem problem) {
        return Alternatives.forProblem(session, target.get().app(), problem);
    }

    void replace(Replacement replacement) {
        session.apply(replacement.edit());
    }

    void remove(String component, String nodeId) {
        session.apply(new RemoveNodes(component, Set.of(nodeId)));
    }

    void export(Path folder, Consumer<Exported> onDone, Consumer<String> onFailure) {
        Project project = environment.get().chosenIn(session.project());
        String address = address();
        Exported exported = new Exported(
                target.get(),
                browser.get(),
                packaging.get() == Packaging.ZIP,
                folder.resolve(outputName.getValue()),
                List.of(),
                Optional.empty());
        busy.set(true);
        background.run(
                withExporter(exporter -> {
                    BundleWriter.write(
                            exporter.bundle(pointed(project, address), session.assets()),
                            exported.output(),
                            session.folder());
                    return exported.reviewed(review(exporter, project, address));
                }),
                onDone.andThen(result -> busy.set(false)),
                onFailure.andThen(cause -> busy.set(false)));
    }

    @Override
    public void close() {
        following.unsubscribe();
    }

    /** Says in words whether the server at the address runs what an export would now hold. */
    void compareDeployed(Consumer<String> onVerdict) {
        Project project = environment.get().chosenIn(session.project());
        URI root;
        try {
            root = BackendAddress.parseRoot(deployedUrl.get().strip().replaceFirst("^(?![a-zA-Z]+://)", "https://"));
        } catch (IllegalArgumentException refused) {
            onVerdict.accept(String.valueOf(refused.getMessage()));
            return;
        }
        onVerdict.accept("Asking " + root + "…");
        background.run(
                withExporter(exporter -> {
                    String deployed = new DeployedServer(root).build();
                    String present = ((ServerExporter) exporter).buildOf(project, session.assets());
                    return deployed.equals(present)
                            ? "Yes. It runs build %s, which is this project as it is now.".formatted(deployed)
                            : "No. It runs build %s, and this project is now build %s. Export and deploy again."
                                    .formatted(deployed, present);
                }),
                onVerdict,
                onVerdict);
    }

    private Callable<Review> prepareReview() {
        Project project = environment.get().chosenIn(session.project());
        String address = address();
        return withExporter(exporter -> review(exporter, project, address));
    }

    private String address() {
        return carriesBackend() ? "" : backendUrl.get();
    }

    private Review review(Exporter exporter, Project project, String address) {
        Project pointed;
        try {
            pointed = pointed(project, address);
        } catch (IllegalArgumentException refused) {
            Problem problem = Problem.ofProject(Problem.Severity.ERROR, Objects.requireNonNull(refused.getMessage()));
            return Review.of(problem);
        }
        List<Problem> problems = exporter.problemsOf(pointed, session.assets()).stream()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        List<CalledBackend> backends = exporter.backendsOf(pointed, session.assets());
        return new Review(
                problems,
                exporter.permissionsOf(pointed, session.assets()),
                backends,
                BackendNote.beside(problems, backends, exporter.target()));
    }

    private static Project pointed(Project project, String address) {
        return address.isBlank() ? project : BackendAddress.pointAt(project, BackendAddress.parseRoot(address));
    }

    private void fail(String cause) {
        review.set(Review.of(Problem.ofProject(Problem.Severity.WARNING, "Checking failed. " + cause)));
    }

    private <T> Callable<T> withExporter(Work<T> work) {
        ExportTarget chosen = target.get();
        if (!carriesBackend()) {
            Exporter exporter = chosen == ExportTarget.EXTENSION
                    ? product.extensionExporter(browser.get())
                    : product.exporter(chosen.app());
            return () -> work.with(exporter);
        }
        Optional<BackendData> data = running.get();
        boolean withRecords = withData.get();
        Project project = session.project();
        return () -> {
            // A data folder can be open only once.
            synchronized (this) {
                try (LocalData local = data.isPresent()
                        ? LocalData.of(data.get(), withRecords)
                        : LocalData.in(
                                product.backends().folderOf(product.backends().idFor(project, session.folder())),
                                withRecords)) {
                    return work.with(chosen.withBackend(product, local));
                }
            }
        };
    }

    private String nameOutput() {
        String name =
                FileNames.of(session.project().name()).toLowerCase(Locale.ROOT).replaceAll("\\s+", "-");
        boolean forFirefox = target.get() == ExportTarget.EXTENSION && browser.get() == Browser.FIREFOX;
        return name + "-" + (forFirefox ? "firefox" : target.get().id())
                + (packaging.get() == Packaging.ZIP ? ".zip" : "");
    }
}
