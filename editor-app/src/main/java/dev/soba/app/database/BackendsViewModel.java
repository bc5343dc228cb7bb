package dev.soba.app.database;

import dev.soba.app.ui.Background;
import dev.soba.backend.registry.BackendEntry;
import dev.soba.backend.registry.BackendRegistry;
import dev.soba.backend.registry.RunningBackends;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** All of the user's backends. It outlives any one project, so several backends can run at once. */
public final class BackendsViewModel implements AutoCloseable {
    private static final int LONGEST_NAME = 60;

    private final RunningBackends running;
    private final Background background;
    private final Background inOrder;
    private final Map<String, BackendViewModel> known = new HashMap<>();
    private final ObjectProperty<List<BackendViewModel>> all = new SimpleObjectProperty<>(List.of());
    private final StringProperty trouble = new SimpleStringProperty("");

    interface Change {
        void make() throws IOException;
    }

    public BackendsViewModel(RunningBackends running, Background background) {
        this.running = running;
        this.background = background;
        inOrder = background.inOrder();
    }

    ObservableValue<List<BackendViewModel>> allProperty() {
        return all;
    }

    /** Why the last change to the list failed; empty if it did not. */
    ObservableValue<String> troubleProperty() {
        return trouble;
    }

    BackendRegistry registry() {
        return running.registry();
    }

    Background background() {
        return background;
    }

    Background inOrder() {
        return inOrder;
    }

    public RunningBackends running() {
        return running;
    }

    public void reload() {
        change(() -> {});
    }

    Optional<String> objectionTo(String name, String present) {
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return Optional.of("A name has 1 to " + LONGEST_NAME + " characters.");
        }
        return all.get().stream()
                .map(backend -> backend.entry().name())
                .filter(other -> other.equalsIgnoreCase(name) && !other.equals(present))
                .findFirst()
                .map("There is a backend called “%s” already."::formatted);
    }

    void create(String name) {
        change(() -> registry().create(name));
    }

    void rename(BackendViewModel backend, String name) {
        BackendEntry entry = backend.entry();
        change(() -> registry().rename(registry().register(entry).id(), name));
    }

    void delete(BackendViewModel backend) {
        String id = backend.entry().id();
        backend.stop();
        change(() -> running.delete(id));
    }

    /** Gives a project its backend, which is made from {@code wanted} if this computer lacks it. */
    void use(BackendEntry wanted, Path project, Consumer<BackendViewModel> onReady, Consumer<String> onFailure) {
        inOrder.run(() -> registry().register(wanted), entry -> onReady.accept(modelOf(entry)), onFailure);
        change(() -> registry().noteUse(project, Optional.of(wanted.id())));
    }

    void useNone(Path project) {
        change(() -> registry().noteUse(project, Optional.empty()));
    }

    /** Returns once every data folder is free again. */
    @Override
    public void close() {
        known.values().forEach(BackendViewModel::stop);
        running.close();
    }

    private void change(Change change) {
        inOrder.run(
                () -> {
                    change.make();
                    return registry().all();
                },
                entries -> {
                    trouble.set("");
                    all.set(entries.stream().map(this::modelOf).toList());
                },
                trouble::set);
    }

    private BackendViewModel modelOf(BackendEntry entry) {
        BackendViewModel model = known.computeIfAbsent(
                entry.id(), id -> new BackendViewModel(entry, running, inOrder, background, this::reload));
        model.update(entry);
        return model;
    }
}
