package dev.soba.app.transfer;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.importing.ImportPlan;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.feather.Feather;

/** Imports a CSV or JSON file, after showing how it will be read. */
public final class ImportSheet {
    private static final int MOST_REMARKS = 3;
    private static final double NARROW = 520;
    private static final double WIDE = 940;

    private final ImportViewModel model;
    private final Sheet sheet = new Sheet("Import records", NARROW).cancellable();
    private final Label fileName = Widgets.label("", "strong");
    private final Label remarks = Parts.advice("");
    private final ImportSettings settings;
    private final ImportQuestions questions;
    private final ImportPreview preview;
    private final Button run;

    /** Without a table, it offers a new one that is named after the file. */
    public ImportSheet(BackendData data, Optional<String> table, Background background, Consumer<String> onImported) {
        model = new ImportViewModel(data, table, background);
        settings = new ImportSettings(model);
        questions = new ImportQuestions(model);
        preview = new ImportPreview(model);
        Node dropZone = dropZone();
        VBox review = new VBox(
                14,
                Parts.line(
                        Widgets.icon(Feather.FILE_TEXT),
                        fileName,
                        new Spacer(),
                        Widgets.button("Choose Another File…", this::chooseFile, "small")),
                settings,
                questions,
                preview,
                remarks);
        review.disableProperty().bind(model.job().activity().map(doing -> !doing.isEmpty()));
        VBox page = TransferParts.page(dropZone, review, TransferParts.status(model.job()));
        acceptDrops(page);
        run = sheet.content(page)
                .onClose(model.job()::cancel)
                .primary(
                        "Import",
                        () -> model.run(name -> {
                            sheet.close();
                            onImported.accept(name);
                        }));
        model.path().subscribe(path -> {
            // Else the focus would fall from the hidden button to Cancel, and Enter would press that.
            page.requestFocus();
            Widgets.show(dropZone, path.isEmpty());
            Widgets.show(review, path.isPresent());
            sheet.setWidth(path.isEmpty() ? NARROW : WIDE);
            fileName.setText(
                    path.map(chosen -> String.valueOf(chosen.getFileName())).orElse(""));
        });
        model.plan().subscribe(this::refresh);
        model.job().activity().subscribe(doing -> run.setDisable(!model.canImport()));
        model.job().failure().subscribe(cause -> settings.show(model.plan().getValue()));
    }

    public void show(Node anchor) {
        sheet.show(anchor);
    }

    /** Goes on as if the user had chosen this file. */
    public void open(Path file) {
        model.choose(file);
    }

    private Node dropZone() {
        VBox zone = Widgets.emptyState(
                Feather.UPLOAD,
                "Drop a CSV or JSON file here",
                "From Excel, Numbers or Google Sheets, save the sheet as CSV. You will see how it is read before anything is imported.");
        Button choose = Widgets.button("Choose a File…", this::chooseFile);
        VBox.setMargin(choose, new Insets(8, 0, 0, 0));
        zone.getChildren().add(choose);
        return Widgets.styled(zone, "drop-zone");
    }

    private void acceptDrops(Node page) {
        page.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()
                    && model.job().activity().getValue().isEmpty()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        page.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(this::open);
            event.setDropCompleted(true);
        });
    }

    private void chooseFile() {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Choose a CSV or JSON file");
        Optional.ofNullable(chooser.showOpenDialog(run.getScene().getWindow()))
                .map(File::toPath)
                .ifPresent(this::open);
    }

    private void refresh(Optional<ImportPlan> plan) {
        settings.show(plan);
        questions.show(plan);
        plan.ifPresent(preview::show);
        Widgets.show(preview, plan.isPresent());
        List<String> all = plan.map(ImportPlan::remarks).orElse(List.of());
        remarks.setText(all.stream().limit(MOST_REMARKS).collect(Collectors.joining("\n"))
                + (all.size() > MOST_REMARKS ? "\nPoint here for %d more.".formatted(all.size() - MOST_REMARKS) : ""));
        Widgets.show(Widgets.hinted(remarks, String.join("\n", all)), !all.isEmpty());
        run.setText(plan.map(ready -> "Import " + Parts.counted(ready.file().rowCount(), "Record"))
                .orElse("Import"));
        run.setDisable(!model.canImport());
    }
}
