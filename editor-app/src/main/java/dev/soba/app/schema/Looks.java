package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.ColumnType;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The words and small pieces that the Data view's pages and sheets share. */
final class Looks {
    private Looks() {}

    static <T extends Parent> T dressed(T view) {
        Parts.dressed(view).getStylesheets().add(Theme.stylesheet(Looks.class, "schema.css"));
        return view;
    }

    static String purposeOf(ColumnType type) {
        return switch (type) {
            case STRING -> "Text of any length";
            case NUMBER -> "Whole or decimal";
            case BOOLEAN -> "Yes or no";
            case DATE -> "A day and time";
            case OBJECT -> "Named values, as JSON";
            case ARRAY -> "A list, as JSON";
            case POINTER -> "A link to one record";
            case RELATION -> "Links to many records";
            case FILE -> "An image or other upload";
            case GEO_POINT -> "A place on the map";
        };
    }

    static Button button(String text, Ikon icon, Runnable action, String... styleClasses) {
        Button button = Widgets.button(text, action, styleClasses);
        button.setGraphic(Widgets.icon(icon));
        return styled(button, "with-icon");
    }

    /** A heading with a line of explanation, and its tools on the right. */
    static Node heading(String title, String explanation, Node... tools) {
        VBox words = new VBox(3, label(title, "section-heading"), Parts.advice(explanation));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox heading = Parts.line(words);
        heading.getChildren().addAll(tools);
        return heading;
    }

    /** Rows in a frame, with lines between them. */
    static VBox card(List<? extends Node> rows) {
        VBox card = styled(new VBox(), "row-card");
        card.getChildren().addAll(rows);
        rows.stream().skip(1).forEach(row -> styled(row, "ruled"));
        return card;
    }

    static Node chip(String text, Ikon icon, Runnable remove) {
        return styled(
                new HBox(Widgets.icon(icon), label(text), Widgets.iconButton(Feather.X, "Remove " + text, remove)),
                "token");
    }
}
