package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.git.FileChange;
import dev.soba.app.ui.RowCell;
import dev.soba.app.ui.Widgets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The lines of a {@link ChangeSet}. A click goes to the component, and each line can have one action. */
final class ChangeList extends ListView<ChangeSet.Line> {
    ChangeList(Consumer<ChangeSet.Line> goTo, Function<ChangeSet.Line, Optional<Button>> actionOf) {
        styled(this, "plain-list", "changes");
        VBox.setVgrow(this, Priority.ALWAYS);
        setCellFactory(list -> new RowCell<>(goTo, (cell, line) -> {
            Label title = label(line.title());
            title.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            Label detail = paragraph(line.detail(), "caption");
            // A cell asks for its height before it has a width, so the text is given one.
            detail.prefWidthProperty().bind(widthProperty().subtract(84));
            VBox words = new VBox(1, title, detail);
            words.setMinWidth(0);
            HBox.setHgrow(words, Priority.ALWAYS);
            HBox row = styled(new HBox(iconOf(line.kind()), words), "change");
            actionOf.apply(line).ifPresent(action -> {
                action.visibleProperty().bind(cell.hoverProperty().or(cell.selectedProperty()));
                row.getChildren().add(action);
            });
            return row;
        }));
        RowCell.openOnEnter(this, goTo);
    }

    private static Node iconOf(FileChange.Kind kind) {
        Feather icon = switch (kind) {
            case ADDED -> Feather.PLUS_CIRCLE;
            case CHANGED -> Feather.EDIT_2;
            case REMOVED -> Feather.MINUS_CIRCLE;
        };
        return Widgets.icon(icon, kind.name().toLowerCase(Locale.ROOT));
    }
}
