package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.git.Snapshot;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.merge.Conflict;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The conflicts that are left, and the two ways to end a merge. */
final class MergePage extends VBox {
    private static final int MOST_CARDS = 30;

    MergePage(EditorSession session, VersionsViewModel versions, Steps steps) {
        VBox cards = styled(new VBox(), "conflicts");
        Label count = label("", "strong");
        Label title = paragraph("", "caption");
        Button takeOver = Widgets.button("Merge the Files That Git Left", versions::takeOverMerge);
        Button finish = Widgets.button(
                "Finish Merge", () -> steps.commit(versions.snapshot().merging().orElse("Merge"), () -> {}), "accent");
        finish.setId("finish-merge");
        finish.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(finish, Priority.ALWAYS);
        VBox endings = styled(
                new VBox(8, takeOver, new HBox(8, finish, Widgets.button("Abort…", steps::abortMerge))), "commit-form");
        endings.disableProperty().bind(versions.isIdleProperty().map(idle -> !idle));
        Runnable showEndings = () -> {
            Optional<Snapshot> snapshot = versions.snapshotProperty().getValue();
            boolean isLeftByGit = snapshot.filter(Snapshot::isLeftByGit).isPresent();
            title.setText(snapshot.flatMap(Snapshot::merging).orElse("Left by a merge in git"));
            Widgets.show(endings, snapshot.flatMap(Snapshot::merging).isPresent() || isLeftByGit);
            Widgets.show(takeOver, isLeftByGit);
            finish.setDisable(isLeftByGit || !Conflict.allIn(session.project()).isEmpty());
        };
        versions.snapshotProperty().subscribe(snapshot -> showEndings.run());
        session.projectProperty().map(Conflict::allIn).subscribe(conflicts -> {
            count.setText(
                    conflicts.isEmpty()
                            ? "No conflicts are left"
                            : conflicts.size() == 1 ? "1 conflict" : conflicts.size() + " conflicts");
            cards.getChildren()
                    .setAll(conflicts.stream()
                            .limit(MOST_CARDS)
                            .map(conflict -> {
                                Node card = new ConflictCard(session, versions, conflict);
                                card.setOnMouseClicked(event -> VersionsViewModel.reveal(session, conflict));
                                return card;
                            })
                            .toList());
            if (conflicts.isEmpty()) {
                cards.getChildren().add(paragraph("Try the app in the preview, and then finish the merge.", "muted"));
            }
            showEndings.run();
        });
        Node scroller = Widgets.scrolling(cards);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(styled(new VBox(2, count, title), "merge-heading"), scroller, endings);
    }
}
