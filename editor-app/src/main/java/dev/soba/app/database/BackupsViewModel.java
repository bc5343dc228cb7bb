package dev.soba.app.database;

import dev.soba.backend.backup.Backups;
import dev.soba.backend.backup.Backups.Backup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Makes, restores and removes the backups of a running backend. */
final class BackupsViewModel {
    private final Backups backups;
    private final Errands errands;
    private final Runnable onRestored;
    private final ObjectProperty<Optional<List<Backup>>> list = new SimpleObjectProperty<>(Optional.empty());

    BackupsViewModel(Backups backups, Errands errands, Runnable onRestored) {
        this.backups = backups;
        this.errands = errands;
        this.onRestored = onRestored;
        reload();
    }

    Errands errands() {
        return errands;
    }

    /** Empty until it has been read. */
    ObservableValue<Optional<List<Backup>>> listProperty() {
        return list;
    }

    void create() {
        errands.run("Backing up…", () -> "Saved as " + backups.create().name() + ".", this::reload);
    }

    void restore(Path archive) {
        errands.run(
                "Restoring…",
                () -> "Restored. What was there before is in "
                        + backups.restore(archive).name() + ".",
                () -> {
                    reload();
                    onRestored.run();
                });
    }

    void delete(Backup backup) {
        errands.run(
                "",
                () -> {
                    backups.delete(backup);
                    return "";
                },
                this::reload);
    }

    private void reload() {
        errands.read(() -> Optional.of(backups.list()), list::set);
    }
}
