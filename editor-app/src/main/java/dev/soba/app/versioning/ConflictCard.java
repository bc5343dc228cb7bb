package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.merge.Conflict;
import dev.soba.core.merge.ConflictWords;
import dev.soba.core.merge.Side;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One conflict, with a button for each side that shows what choosing it brings. */
final class ConflictCard extends VBox {
    ConflictCard(EditorSession session, VersionsViewModel versions, Conflict conflict) {
        ConflictWords words = ConflictWords.of(session.ports(), conflict);
        Label place = label(words.place(), "strong");
        place.setGraphic(Widgets.icon(Feather.GIT_MERGE));
        getChildren()
                .addAll(
                        place,
                        paragraph(words.question(), "muted"),
                        choice("Mine", words.mine(), () -> versions.resolve(conflict, Side.MINE)),
                        choice("Theirs", words.theirs(), () -> versions.resolve(conflict, Side.THEIRS)));
        setDisable(session.isReadOnly());
        VersionsPanel.dressed(this, "conflict");
    }

    private static Node choice(String side, String outcome, Runnable choose) {
        Button button = Widgets.button(
                outcome.lines().limit(6).collect(Collectors.joining("\n")),
                choose,
                "choice",
                "choose-" + side.toLowerCase(Locale.ROOT));
        button.setGraphic(label(side, "side"));
        button.setWrapText(true);
        button.setMinSize(0, USE_PREF_SIZE);
        button.setAccessibleText(side + ": " + outcome);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
