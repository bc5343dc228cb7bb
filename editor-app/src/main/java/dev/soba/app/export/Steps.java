package dev.soba.app.export;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The parts from which this package's sheets are made. */
final class Steps {
    private Steps() {}

    static VBox body(Node... parts) {
        VBox body = new VBox(18, parts);
        body.getStylesheets().add(Theme.stylesheet(Steps.class, "export.css"));
        return body;
    }

    static Node written(Path output) {
        Node copy = Widgets.iconButton(Feather.COPY, "Copy the path", () -> Widgets.copyText(output.toString()));
        return styled(
                new HBox(
                        Widgets.icon(Feather.CHECK_CIRCLE, "success"),
                        paragraph(output.toString()),
                        new Spacer(),
                        copy),
                "notice",
                "output");
    }

    static Node numbered(List<String> steps) {
        VBox list = new VBox(12);
        for (String step : steps) {
            Node number = label(String.valueOf(list.getChildren().size() + 1), "step-number");
            list.getChildren().add(styled(new HBox(number, paragraph(step, "step-text")), "step"));
        }
        return list;
    }
}
