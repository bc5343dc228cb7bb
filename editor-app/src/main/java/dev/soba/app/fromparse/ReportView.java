package dev.soba.app.fromparse;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.fromparse.Report;
import dev.soba.backend.fromparse.Report.Note;
import dev.soba.backend.fromparse.Report.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The counts of each class, and below them what does not come along. */
final class ReportView extends VBox {
    private final VBox rows = styled(new VBox(), "report");

    ReportView() {
        getChildren().add(styled(Widgets.scrolling(rows), "report-scroller"));
    }

    void show(Report report, boolean withCopied, boolean withNotes) {
        List<Node> parts = new ArrayList<>();
        parts.add(styled(
                row(
                        "Class",
                        "In Parse",
                        withCopied ? Optional.of(marked(label("Copied"), new StackPane())) : Optional.empty()),
                "titles"));
        for (Tally tally : report.classes()) {
            parts.add(row(
                    tally.name(),
                    number(tally.inParse()),
                    withCopied ? Optional.of(copied(tally, report.finished())) : Optional.empty()));
        }
        if (withNotes && !report.notes().isEmpty()) {
            String title =
                    report.finished() ? "What did not come along as it was" : "What will not come along as it is";
            parts.add(styled(
                    Parts.line(label(title, "strong"), new Spacer(), Parts.copier("List", asText(report.notes()))),
                    "notes-title"));
            report.notes().stream().map(ReportView::note).forEach(parts::add);
        }
        rows.getChildren().setAll(parts);
    }

    private static HBox row(String name, String inParse, Optional<Label> copied) {
        HBox row = styled(new HBox(label(name), new Spacer(), label(inParse, "number")), "tally");
        copied.ifPresent(count -> row.getChildren().add(styled(count, "number", "copied")));
        return row;
    }

    private static Label copied(Tally tally, boolean finished) {
        StackPane mark = new StackPane();
        if (tally.matches()) {
            mark.getChildren().add(Widgets.icon(Feather.CHECK, "success"));
        } else if (finished) {
            mark.getChildren().add(Widgets.icon(Feather.ALERT_TRIANGLE, "warning"));
        }
        return marked(label(number(tally.copied())), mark);
    }

    private static Label marked(Label text, StackPane mark) {
        text.setGraphic(styled(mark, "verdict"));
        return text;
    }

    private static Node note(Note note) {
        VBox lines = styled(new VBox(2, paragraph(note.place(), "place"), Parts.advice(note.text())), "note");
        if (note.count() > 0) {
            lines.getChildren().add(paragraph(cases(note), "count"));
        }
        return lines;
    }

    private static String cases(Note note) {
        String examples = String.join(", ", note.examples())
                + (note.count() > note.examples().size() ? ", …" : "");
        return Parts.counted(note.count(), "case") + (note.examples().isEmpty() ? "" : ": " + examples);
    }

    private static String asText(List<Note> notes) {
        return notes.stream()
                .map(note -> note.place() + ": " + note.text() + (note.count() > 0 ? " " + cases(note) : ""))
                .collect(Collectors.joining("\n"));
    }

    private static String number(long count) {
        return String.format(Locale.ENGLISH, "%,d", count);
    }
}
