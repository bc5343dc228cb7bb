package dev.soba.app.transfer;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.transfer.RecordExport;
import dev.soba.backend.transfer.RecordExport.Format;
import dev.soba.core.storage.AtomicFiles;
import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;

/** Saves all records that a query finds. */
public final class RecordExportSheet {
    private final RecordExport export;
    private final Job job;
    private final Sheet sheet;
    private final ObjectProperty<Format> format = new SimpleObjectProperty<>(
            DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? Format.CSV_SEMICOLON : Format.CSV);
    private final Label advice = Parts.advice("");

    public RecordExportSheet(BackendData data, String table, Query query, Background background) {
        export = new RecordExport(data, table, query);
        job = new Job(background);
        advice.textProperty().bind(format.map(RecordExportSheet::adviceOn));
        sheet = new Sheet("Export “" + table + "”", 480)
                .message(
                        query.filter().equals(Filter.EVERYTHING)
                                ? "The file holds all records of the table."
                                : "The file holds all records that match, from every page.")
                .content(TransferParts.page(
                        Widgets.segments(List.of(Format.values()), format, choice -> new ToggleButton(nameOf(choice))),
                        advice,
                        TransferParts.status(job)))
                .cancellable()
                .onClose(job::cancel);
        Button save = sheet.primary(
                "Save…",
                () -> TransferParts.askWhereToSave(
                                advice, table + "." + format.get().extension())
                        .ifPresent(this::saveTo));
        save.disableProperty().bind(job.activity().map(doing -> !doing.isEmpty()));
    }

    public void show(Node anchor) {
        sheet.show(anchor);
    }

    void saveTo(Path file) {
        Format chosen = format.get();
        job.start(
                "Exporting…",
                progress -> {
                    double total = (double) export.data()
                            .records()
                            .count(Caller.ADMIN, export.table(), export.query().filter());
                    AtomicFiles.writeText(
                            file, out -> export.write(chosen, out, written -> progress.reached(written / total)));
                    return file;
                },
                saved -> sheet.close());
    }

    private static String nameOf(Format format) {
        return switch (format) {
            case CSV -> "CSV";
            case CSV_SEMICOLON -> "CSV with semicolons";
            case JSON -> "JSON";
        };
    }

    private static String adviceOn(Format format) {
        return switch (format) {
            case CSV -> "For Excel, Numbers and Google Sheets.";
            case CSV_SEMICOLON -> "For Excel in countries that write 1,5 for one and a half.";
            case JSON -> "For other programs: an array with an object for each record.";
        };
    }
}
