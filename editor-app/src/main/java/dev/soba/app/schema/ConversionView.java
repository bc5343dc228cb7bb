package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.conversion.TypeChange.Loss;
import dev.soba.backend.conversion.TypeChange.Preview;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The values that a new type could not hold. */
final class ConversionView extends VBox {
    private final Label verdict = paragraph("", "strong", "verdict");
    private final ProgressBar progress = styled(new ProgressBar(0), "small");
    private final VBox losses = new VBox(4);
    private final ScrollPane scroller = new CappedPane(104, losses);
    private final Label more = label("", "count");

    ConversionView(ConversionViewModel model, long records) {
        progress.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("callout");
        getChildren()
                .addAll(
                        verdict,
                        progress,
                        scroller,
                        more,
                        Parts.message(model.troubleProperty(), "error-text"),
                        Parts.advice(Removals.BACKUP_NOTE));
        model.previewProperty().subscribe(preview -> {
            Widgets.show(this, preview.isPresent());
            preview.ifPresent(found -> show(found, records));
        });
    }

    private void show(Preview preview, long records) {
        verdict.setText(verdictOn(preview));
        Widgets.toggleClass(this, "losing", preview.lost() > 0);
        progress.setProgress((double) preview.records() / Math.max(1, records));
        Widgets.show(progress, !preview.isComplete());
        Widgets.show(scroller, preview.lost() > 0);
        if (losses.getChildren().size() != preview.examples().size()) {
            losses.getChildren()
                    .setAll(preview.examples().stream().map(ConversionView::row).toList());
        }
        more.setText("These are the first " + preview.examples().size() + ".");
        Widgets.show(more, preview.lost() > preview.examples().size());
    }

    private static String verdictOn(Preview preview) {
        String values = Parts.counted(preview.values(), "value");
        if (!preview.isComplete()) {
            return String.format(
                    Locale.ENGLISH, "Checking… %,d of %s so far would be emptied.", preview.lost(), values);
        }
        if (preview.lost() > 0) {
            return String.format(
                    Locale.ENGLISH, "%,d of %s cannot be converted, and will be emptied.", preview.lost(), values);
        }
        return preview.values() == 0
                ? "The field is empty in all records."
                : "Nothing is lost: " + values + " will be converted.";
    }

    private static Node row(Loss loss) {
        Label id = label(loss.recordId(), "mono", "muted");
        id.setMinWidth(USE_PREF_SIZE);
        return styled(Parts.line(id, Widgets.hinted(label(loss.reason().replace('\n', ' ')), loss.reason())), "loss");
    }
}
