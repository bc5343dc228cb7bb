package dev.soba.app.preview;

import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.app.ui.Background;
import dev.soba.core.analysis.Problem;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.catalogue.ProjectTargets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.nodes.navigation.Route;
import dev.soba.core.project.BackendAddress;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import dev.soba.target.preview.PreviewListener;
import dev.soba.target.preview.PreviewServer;
import dev.soba.target.preview.PreviewSite;
import dev.soba.target.preview.ScriptError;
import dev.soba.target.preview.WireWatch;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps the preview server showing the session's project, and turns what its pages report into problems. */
public final class PreviewViewModel implements AutoCloseable {
    private final EditorSession session;
    private final ObservableValue<Target> target;
    private final ObservableValue<Boolean> light;
    private final Map<Target, PreviewSite> sites;
    private final Background background;
    private final Consumer<List<Problem>> onProblems;
    private final ObjectProperty<PreviewServer> server = new SimpleObjectProperty<>();
    private final StringProperty failure = new SimpleStringProperty("");
    private final StringProperty route = new SimpleStringProperty("/");
    private final BooleanProperty picking = new SimpleBooleanProperty();
    private @Nullable URI localBackend;
    private WireWatch watch = WireWatch.NONE;
    private Consumer<WireWatch.Report> onWireReport = report -> {};
    private boolean closed;

    private final class Listener implements PreviewListener {
        @Override
        public void errorsChanged(List<ScriptError> errors) {
            background.ui().execute(() -> report(errors));
        }

        @Override
        public void wiresReported(WireWatch.Report report) {
            background.ui().execute(() -> onWireReport.accept(report));
        }
    }

    public PreviewViewModel(
            EditorSession session,
            ObservableValue<Target> target,
            Map<Target, PreviewSite> sites,
            ObservableValue<Boolean> light,
            Background background,
            Consumer<List<Problem>> onProblems) {
        this.target = target;
        this.light = light;
        this.sites = sites;
        this.session = session;
        this.background = background;
        this.onProblems = onProblems;
        session.projectProperty().subscribe(project -> running().ifPresent(this::show));
        target.subscribe(chosen -> running().ifPresent(this::show));
    }

    public void start() {
        background.run(
                () -> PreviewServer.start(session.catalogue(), session.folder(), new Listener()),
                this::adopt,
                failure::set);
    }

    /** Says where the project's local backend runs now, which need not be the port that the project names. */
    public void useBackend(URI root) {
        if (!root.equals(localBackend)) {
            localBackend = root;
            running().ifPresent(this::show);
        }
    }

    /** Has the running app report on some wires. */
    public void watch(WireWatch wanted) {
        watch = wanted;
        running().ifPresent(preview -> preview.watch(wanted));
    }

    public void onWireReport(Consumer<WireWatch.Report> listener) {
        onWireReport = listener;
    }

    /** Where the app runs, or null until it does. */
    ObservableValue<URI> addressProperty() {
        return server.map(PreviewServer::url);
    }

    ObservableValue<String> failureProperty() {
        return failure;
    }

    /** An extension can do without a root, which is only its popup. */
    ObservableValue<Boolean> canRunProperty() {
        return target.flatMap(chosen -> session.projectProperty()
                .map(project -> chosen == Target.EXTENSION
                        || ProjectTargets.startingFor(chosen, project)
                                .rootComponent()
                                .isPresent()));
    }

    /** Where the simulated device keeps the app's files. */
    ObservableValue<Optional<Path>> scratchFolderProperty() {
        return target.map(chosen -> siteOf(chosen).scratchFolder());
    }

    ObservableValue<Boolean> lightProperty() {
        return light;
    }

    ObservableValue<Selection> selectionProperty() {
        return session.stateProperty().map(EditorSession.State::selection);
    }

    /** Whether a click in the page selects the node under it instead of using the app. */
    BooleanProperty pickingProperty() {
        return picking;
    }

    /** The address that the embedded page is at, within the app. */
    StringProperty routeProperty() {
        return route;
    }

    ObservableValue<List<Route>> routesProperty() {
        return target.flatMap(chosen -> session.projectProperty()
                .map(project -> routesBelow(
                        project,
                        "",
                        ProjectTargets.startingFor(chosen, project).rootComponent().stream()
                                .toList(),
                        new HashSet<>())));
    }

    void pick(String component, String nodeId) {
        if (session.project().component(component).isPresent()) {
            session.reveal(component, nodeId);
        }
    }

    /** The pages of the routers in some components and their instances. A nested router's paths continue its page's. */
    private static List<Route> routesBelow(
            Project project, String prefix, List<Component> components, Set<String> seen) {
        List<Route> routes = new ArrayList<>();
        for (Component component : components) {
            if (!seen.add(component.name())) {
                continue;
            }
            for (Route page : Route.routersIn(component)
                    .flatMap(router -> Route.of(project, router).stream())
                    .toList()) {
                String path = prefix + "/" + page.path().replaceFirst("^/+", "");
                routes.add(new Route(page.component(), page.title(), path, page.page()));
                routes.addAll(routesBelow(
                        project,
                        path,
                        project.component(page.component()).stream().toList(),
                        seen));
            }
            List<Component> instances = component.graph().nodes().stream()
                    .filter(Node::isInstance)
                    .flatMap(node -> project.component(node.type()).stream())
                    .toList();
            routes.addAll(routesBelow(project, prefix, instances, seen));
        }
        return routes;
    }

    void restart() {
        running().ifPresent(PreviewServer::reload);
    }

    @Override
    public void close() {
        closed = true;
        running().ifPresent(PreviewServer::close);
        server.set(null);
    }

    private void adopt(PreviewServer started) {
        if (closed) {
            started.close();
        } else {
            show(started);
            started.watch(watch);
            server.set(started);
        }
    }

    private void show(PreviewServer preview) {
        Project project = session.project();
        if (localBackend != null && BackendLink.of(project) instanceof BackendLink.Local) {
            project = BackendAddress.pointAt(project, localBackend);
        }
        preview.show(project, siteOf(target.getValue()));
    }

    private PreviewSite siteOf(Target chosen) {
        return Objects.requireNonNull(sites.get(chosen));
    }

    private void report(List<ScriptError> errors) {
        onProblems.accept(
                errors.stream().flatMap(error -> locate(error).stream()).toList());
    }

    private Optional<Problem> locate(ScriptError error) {
        return session.project()
                .component(error.component())
                .flatMap(component -> component.graph().node(error.nodeId()))
                .map(node -> new Problem(
                        Severity.ERROR,
                        error.component(),
                        node.id(),
                        session.ports().captionOf(node),
                        withAdvice(error.message())));
    }

    /** The server's refusal is worded for whoever calls it, and the designer also needs the remedy. */
    private static String withAdvice(String message) {
        return message.startsWith("Unauthenticated requests")
                ? "This workflow is only for users who are logged in. Log in first, or switch on Allow Without Login in its Request node."
                : message;
    }

    private Optional<PreviewServer> running() {
        return Optional.ofNullable(server.get());
    }
}
