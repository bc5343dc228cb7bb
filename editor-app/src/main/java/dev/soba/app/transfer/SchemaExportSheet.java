package dev.soba.app.transfer;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.dump.DumpFormat;
import dev.soba.core.storage.AtomicFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;

/** Shows the schema as another database loads it, to copy or to save with or without the records. */
public final class SchemaExportSheet {
    private static final int LONGEST_SHOWN = 30_000;
    private static final int LONGEST_COPIED = 20_000_000;

    private final BackendData data;
    private final Job job;
    private final Sheet sheet;
    private final ObjectProperty<DumpFormat> format = new SimpleObjectProperty<>(DumpFormat.POSTGRES);
    private final BooleanProperty withRecords = new SimpleBooleanProperty();
    private final TextArea text = Widgets.styled(new TextArea(), "mono", "dump");
    private final Label advice = Parts.advice("");
    private final Button copy;
    private final LatestOnly<String> preview;

    public SchemaExportSheet(BackendData data, Background background) {
        this.data = data;
        job = new Job(background);
        text.setEditable(false);
        preview = new LatestOnly<>(background, this::preparePreview, text::setText, job::fail);
        sheet = new Sheet("Export the schema", 820)
                .content(TransferParts.page(
                        Parts.line(
                                Widgets.segments(
                                        List.of(DumpFormat.values()),
                                        format,
                                        choice -> new ToggleButton(choice.title())),
                                new Spacer(),
                                Parts.toggle("With the records", false, withRecords::set)),
                        text,
                        advice,
                        TransferParts.status(job)))
                .onClose(job::cancel);
        sheet.action("Close", sheet::close, "plain");
        copy = sheet.action("Copy", this::copy, "plain");
        sheet.primary(
                "Save…", () -> TransferParts.askWhereToSave(text, fileName()).ifPresent(this::saveTo));
        format.subscribe(this::refresh);
        withRecords.subscribe(this::refresh);
    }

    public void show(Node anchor) {
        sheet.show(anchor);
        refresh();
    }

    private void refresh() {
        job.fail("");
        copy.setText("Copy");
        advice.setText(advice());
        preview.request();
    }

    private Callable<String> preparePreview() {
        Export export = chosen();
        return Errands.explained(() -> {
            Start start = export.start(LONGEST_SHOWN);
            return start.isWhole()
                    ? start.text()
                    : start.text() + "…\n\n(This is the start. Copy or save to get all of it.)";
        });
    }

    private void copy() {
        Export export = chosen();
        job.start(
                "Exporting…",
                progress -> {
                    progress.reached(-1);
                    return export.start(LONGEST_COPIED);
                },
                start -> {
                    if (start.isWhole()) {
                        Widgets.copyText(start.text());
                        copy.setText("Copied");
                    } else {
                        job.fail("That is too much for the clipboard. Save it as a file.");
                    }
                });
    }

    void saveTo(Path file) {
        Export export = chosen();
        job.start(
                "Exporting…",
                progress -> {
                    AtomicFiles.writeText(
                            file,
                            out -> export.writeTo(new Tap(piece -> {
                                progress.reached(-1);
                                out.append(piece);
                            })));
                    return file;
                },
                saved -> sheet.close());
    }

    private Export chosen() {
        return new Export(data, format.get(), withRecords.get());
    }

    /** PocketBase runs its migrations in the order of their names. */
    private String fileName() {
        String extension = format.get().extension(withRecords.get());
        return (extension.equals("js") ? data.clock().instant().getEpochSecond() + "_soba" : "schema") + "."
                + extension;
    }

    private String advice() {
        return switch (format.get()) {
                    case POSTGRES ->
                        "Run it in an empty database, for example with psql. Access rules are not part of it.";
                    case SUPABASE ->
                        "Paste it into Supabase's SQL Editor. The access rules become row-level security policies.";
                    case MYSQL -> "Run it in an empty database of MySQL 8 or MariaDB. Access rules are not part of it.";
                    case SQLITE ->
                        "Run it in a new database, for example with sqlite3. Access rules are not part of it.";
                    case POCKETBASE ->
                        withRecords.get()
                                ? "Save it into the pb_migrations folder, and start PocketBase."
                                : "Paste it into PocketBase under Settings, Import collections, and merge it with the existing ones.";
                    case JSON -> "Soba's own description of the tables, as /api/_schema takes it.";
                }
                + (withRecords.get() ? " Passwords and uploaded files stay behind." : "");
    }

    private record Start(String text, boolean isWhole) {}

    private record Export(BackendData data, DumpFormat format, boolean withRecords) {
        void writeTo(Writer out) throws IOException {
            format.write(data, withRecords, out);
        }

        Start start(int length) throws IOException {
            StringBuilder start = new StringBuilder();
            try {
                writeTo(new Tap(piece -> {
                    if (start.append(piece).length() > length) {
                        throw new CancellationException();
                    }
                }));
                return new Start(start.toString(), true);
            } catch (CancellationException enough) {
                return new Start(start.substring(0, length), false);
            }
        }
    }

    private interface Listener {
        void hear(CharSequence piece) throws IOException;
    }

    /** Hands on what is written to it. */
    private static final class Tap extends Writer {
        private final Listener listener;

        Tap(Listener listener) {
            this.listener = listener;
        }

        @Override
        public void write(char[] buffer, int offset, int length) throws IOException {
            listener.hear(CharBuffer.wrap(buffer, offset, length));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
