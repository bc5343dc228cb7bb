package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.git.Commit;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Moments;
import dev.soba.app.ui.RowCell;
import dev.soba.app.ui.Widgets;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The commits of the branch, or the changes of one. */
final class CommitsPage extends StackPane {
    private final ChangesViewModel changes;

    CommitsPage(EditorSession session, ChangesViewModel changes) {
        this.changes = changes;
        ListView<Commit> list = styled(new ListView<>(), "plain-list", "commits");
        list.setFixedCellSize(46);
        list.setCellFactory(view -> new RowCell<>(changes::open, (cell, commit) -> {
            changes.loadMoreAfter(cell.getIndex());
            VBox words = new VBox(1, label(commit.title()), label(bylineOf(commit), "caption"));
            words.setMinWidth(0);
            return styled(
                    new HBox(Widgets.icon(commit.isMerge() ? Feather.GIT_MERGE : Feather.GIT_COMMIT), words), "change");
        }));
        RowCell.openOnEnter(list, changes::open);
        list.setPlaceholder(Widgets.emptyState(
                Feather.GIT_COMMIT, "No commits yet", "Each commit is a version that you can come back to."));
        changes.commitsProperty().subscribe(commits -> list.getItems().setAll(commits));
        changes.openedProperty()
                .subscribe(opened -> getChildren()
                        .setAll(opened.map(one -> detailsOf(one, session.isReadOnly()))
                                .orElse(list)));
    }

    private Node detailsOf(ChangesViewModel.Opened opened, boolean isReadOnly) {
        ChangeList list = new ChangeList(
                changes::goTo,
                line -> line.component()
                        .filter(change -> !isReadOnly)
                        .map(change -> styled(
                                Widgets.iconButton(
                                        Feather.CORNER_UP_LEFT,
                                        "Restore the component as it was then",
                                        () -> changes.restore(opened.changes(), change)),
                                "restore")));
        list.getItems().setAll(opened.changes().lines());
        list.setPlaceholder(label("This commit changed nothing in the project.", "caption"));
        VBox words =
                new VBox(1, paragraph(opened.commit().title(), "strong"), label(bylineOf(opened.commit()), "caption"));
        return new VBox(
                styled(
                        new HBox(Widgets.iconButton(Feather.ARROW_LEFT, "Back to all commits", changes::close), words),
                        "commit-heading"),
                list);
    }

    private static String bylineOf(Commit commit) {
        return commit.author() + " · " + Moments.since(commit.time());
    }
}
