package dev.soba.app.launcher;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import java.time.Instant;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One recent project, with the other ways to open it in a menu. */
final class RecentRow extends HBox {
    RecentRow(RecentProjects.Entry entry, ProjectOpener opener, Runnable forget) {
        Label place = label(entry.folder().toString(), "caption");
        place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Button open = Widgets.button("", () -> opener.open(entry.folder()), "quiet", "recent-project");
        open.setAccessibleText(entry.name());
        open.setMinWidth(0);
        open.setMaxWidth(Double.MAX_VALUE);
        open.setGraphic(styled(
                new HBox(label(initialOf(entry.name()), "initial"), new VBox(2, label(entry.name(), "strong"), place)),
                "entry"));
        setHgrow(open, Priority.ALWAYS);

        Label old = Widgets.hinted(
                label("Older project", "old-mark"),
                "It has outdated or unknown nodes, or modules. File › Migration Report lists them.");
        Widgets.show(old, entry.isOld());
        old.setMinWidth(USE_PREF_SIZE);
        Label age = label(entry.ageAt(Instant.now()), "caption");
        age.setMinWidth(USE_PREF_SIZE);

        ContextMenu menu = new ContextMenu(
                Command.of("Open Read-Only", () -> opener.openReadOnly(entry.folder()))
                        .menuItem(),
                Command.of("Open a Copy", () -> opener.openCopy(entry.folder())).menuItem(),
                new SeparatorMenuItem(),
                Command.of("Remove from This List", forget).menuItem());
        Button more = styled(Widgets.iconButton(Feather.MORE_HORIZONTAL, "Other ways to open it", () -> {}), "more");
        more.setOnAction(event -> menu.show(more, Side.BOTTOM, 0, 2));
        open.setContextMenu(menu);
        getStyleClass().add("recent-line");
        getChildren().addAll(open, old, age, more);
    }

    private static String initialOf(String name) {
        return name.isEmpty() ? "" : Character.toString(Character.toUpperCase(name.codePointAt(0)));
    }
}
