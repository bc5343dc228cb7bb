package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.backup.Backups.Backup;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.feather.Feather;

/** A backend's backups, newest first. */
final class BackupsPage extends BorderPane {
    private static final Pattern OCCASION = Pattern.compile("-before-([a-z-]+)\\.zip$");

    private final BackupsViewModel model;

    BackupsPage(BackupsViewModel model) {
        this.model = model;
        setTop(styled(
                new ActionBar(
                        model.errands(),
                        Widgets.button("Back Up Now", model::create, "accent"),
                        Widgets.button("Restore from a File…", this::chooseFile)),
                "page-heading"));
        model.listProperty().subscribe(read -> read.ifPresent(this::show));
    }

    private void show(List<Backup> backups) {
        setCenter(
                backups.isEmpty()
                        ? Widgets.emptyState(
                                Feather.ARCHIVE,
                                "No backups yet",
                                "Make one before a big change. It holds all records, users and files, and the app keeps running meanwhile.")
                        : Widgets.scrolling(
                                new VBox(6, backups.stream().map(this::row).toArray(Node[]::new))));
    }

    private Node row(Backup backup) {
        String moment = Parts.moment(backup.time());
        String occasion = OCCASION.matcher(backup.name())
                .results()
                .map(found -> " · made before a " + found.group(1).replace('-', ' '))
                .findFirst()
                .orElse("");
        return styled(
                Parts.line(
                        label(moment),
                        label(sizeOf(backup.bytes()) + occasion, "count"),
                        new Spacer(),
                        Widgets.button(
                                "Restore…", () -> confirmRestore(backup.file(), "the backup of " + moment), "small"),
                        Widgets.iconButton(
                                Feather.FOLDER,
                                "Show its folder",
                                () -> Opener.showFolder(this, backup.file().resolveSibling(""))),
                        Widgets.iconButton(
                                Feather.TRASH_2,
                                "Delete this backup",
                                () -> Sheet.confirm(
                                        this,
                                        "Delete the backup of " + moment + "?",
                                        "It cannot be brought back.",
                                        "Delete Backup",
                                        () -> model.delete(backup)))),
                "backup");
    }

    private static String sizeOf(long bytes) {
        return bytes < 1_000_000
                ? Math.max(1, bytes / 1000) + " KB"
                : String.format(Locale.ENGLISH, "%,.1f MB", bytes / 1e6);
    }

    private void chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Choose a backup");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Backups", "*.zip"));
        File file = chooser.showOpenDialog(getScene().getWindow());
        if (file != null) {
            confirmRestore(file.toPath(), "“" + file.getName() + "”");
        }
    }

    private void confirmRestore(Path archive, String name) {
        Sheet.confirm(
                this,
                "Restore " + name + "?",
                "It replaces all tables, records and users. Soba first backs up what is there now.",
                "Restore Backup",
                () -> model.restore(archive));
    }
}
