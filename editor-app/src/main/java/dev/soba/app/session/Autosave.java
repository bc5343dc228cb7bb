package dev.soba.app.session;

import dev.soba.app.session.SaveStatus.Kind;
import dev.soba.core.edit.ReplaceProject;
import dev.soba.core.project.Project;
import dev.soba.core.storage.ChangedOnDiskException;
import dev.soba.core.storage.FileErrors;
import dev.soba.core.storage.ProjectFile;
import dev.soba.core.storage.UnreadableProjectException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps a session and its file alike: saves edits, and takes in what other programs write. */
public final class Autosave implements AutoCloseable {
    private static final long PERIOD_MILLIS = 700;

    private final EditorSession session;
    private final ProjectFile file;
    private final Executor ui;
    private final ObjectProperty<SaveStatus> status = new SimpleObjectProperty<>(SaveStatus.SAVED);
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "soba-autosave");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Future<?> ticking;
    private volatile Project edited;
    private volatile Project saved;
    /** A version from disk that the editor has not taken or refused yet. Nothing is saved meanwhile. */
    private volatile @Nullable Project theirs;

    private List<Object> lastStamp = List.of();

    /** Follows a session whose project has just been read from the file. */
    public Autosave(EditorSession session, ProjectFile file, Executor ui) {
        this.session = session;
        this.file = file;
        this.ui = ui;
        edited = session.project();
        saved = edited;
        session.projectProperty().subscribe(this::noteEdit);
    }

    public void start() {
        ticking = worker.scheduleWithFixedDelay(this::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    public ObservableValue<SaveStatus> statusProperty() {
        return status;
    }

    public void saveSoon() {
        worker.execute(this::tick);
    }

    /** Saves on the calling thread, and tells whether every edit is now on disk. */
    public boolean saveNow() {
        synchronize();
        return !hasUnsavedEdits();
    }

    /** The same, and also saves what {@link #withoutSaving} has let pass. */
    public synchronized boolean saveEverything() throws IOException {
        if (!saveNow() || theirs != null) {
            return false;
        }
        file.save(saved);
        return true;
    }

    /** Makes a change that is no reason to write the file. It is saved with the next edit. */
    public synchronized void withoutSaving(Runnable change) {
        boolean wasSaved = !hasUnsavedEdits();
        change.run();
        if (wasSaved) {
            saved = edited;
            noteEdit(edited);
        }
    }

    /** Ends a conflict in favour of the editor. The other version goes to the backups. */
    public void keepMine() {
        worker.execute(this::overwrite);
    }

    /** Ends a conflict in favour of the file. Undo brings the editor's version back. */
    public void takeTheirs() {
        Project taken = theirs;
        if (taken != null) {
            saved = taken;
            session.load(new ReplaceProject("Load from Disk", taken));
            theirs = null;
            status.set(new SaveStatus(Kind.RELOADED, ""));
        }
    }

    @Override
    public void close() {
        if (ticking != null) {
            ticking.cancel(false);
        }
        worker.shutdown();
    }

    private void noteEdit(Project project) {
        edited = project;
        Kind kind = status.get().kind();
        if (kind == Kind.SAVED || kind == Kind.RELOADED || kind == Kind.PENDING) {
            showProgress();
        }
    }

    private boolean hasUnsavedEdits() {
        return !edited.equals(saved);
    }

    /** The scheduler would swallow an exception, and never save again. */
    private void tick() {
        try {
            synchronize();
        } catch (RuntimeException fault) {
            ui.execute(() -> status.set(new SaveStatus(Kind.FAILED, "Something went wrong inside Soba.")));
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), fault);
        }
    }

    private synchronized void synchronize() {
        try {
            if (wasTouched()) {
                lookAtFile();
            }
            Project project = edited;
            if (theirs == null && !project.equals(saved)) {
                file.save(project);
                noteSaved(project);
            }
        } catch (UnreadableProjectException damage) {
            report(Kind.DAMAGED, damage);
        } catch (ChangedOnDiskException changed) {
            lastStamp = List.of(); // The next round reads the other version.
        } catch (IOException failure) {
            report(Kind.FAILED, failure);
        }
    }

    private void lookAtFile() throws IOException {
        if (file.isChangedOnDisk()) {
            theirs = file.read();
            ui.execute(this::offerTheirs);
        } else {
            ui.execute(this::noteMended);
        }
    }

    private synchronized void overwrite() {
        try {
            Project project = edited;
            file.overwrite(project);
            theirs = null;
            noteSaved(project);
        } catch (IOException failure) {
            report(Kind.FAILED, failure);
        }
    }

    private void offerTheirs() {
        if (hasUnsavedEdits() && !edited.equals(theirs)) {
            status.set(new SaveStatus(Kind.CONFLICT, ""));
        } else {
            takeTheirs();
        }
    }

    private void noteMended() {
        if (status.get().kind() == Kind.DAMAGED) {
            showProgress();
        }
    }

    private void noteSaved(Project project) {
        saved = project;
        ui.execute(this::showProgress);
    }

    private void showProgress() {
        status.set(hasUnsavedEdits() ? SaveStatus.PENDING : SaveStatus.SAVED);
    }

    private void report(Kind kind, IOException cause) {
        ui.execute(() -> status.set(new SaveStatus(kind, FileErrors.describe(cause))));
    }

    /** A cheap look at the file, so that an idle editor does not read it again and again. */
    private boolean wasTouched() throws IOException {
        if (!Files.exists(file.path())) {
            return false;
        }
        BasicFileAttributes now = Files.readAttributes(file.path(), BasicFileAttributes.class);
        List<Object> stamp = List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
        boolean touched = !stamp.equals(lastStamp);
        lastStamp = stamp;
        return touched;
    }
}
