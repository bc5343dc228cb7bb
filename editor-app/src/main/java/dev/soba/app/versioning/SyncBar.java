package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.git.Progress;
import dev.soba.app.git.Snapshot;
import dev.soba.app.ui.Dropdown;
import dev.soba.app.ui.Widgets;
import dev.soba.app.versioning.VersionsViewModel.Activity;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The branch, the buttons for the remote with their counts, and how the last piece of work goes. */
final class SyncBar extends VBox {
    SyncBar(VersionsViewModel versions, Steps steps) {
        Dropdown branch = new Dropdown();
        branch.setId("branch");
        branch.setOnAction(event -> steps.showBranches());
        Button pull = transferButton("pull", Feather.ARROW_DOWN, steps::pull);
        Button push = transferButton("push", Feather.ARROW_UP, versions::push);
        Button fetch =
                Widgets.iconButton(Feather.REFRESH_CW, "Fetch: look for new commits", () -> versions.fetch(() -> {}));
        fetch.setId("fetch");
        HBox transfers = new HBox(6, pull, push, fetch);
        Button connect = transferButton("set-remote", Feather.CLOUD, steps::askForRemote);
        connect.setText("Connect a Remote…");
        VBox controls = new VBox(6, branch, transfers, connect);
        controls.disableProperty()
                .bind(versions.isIdleProperty()
                        .flatMap(idle -> versions.snapshotProperty()
                                .map(seen ->
                                        !idle || seen.flatMap(Snapshot::merging).isPresent())));
        versions.snapshotProperty().subscribe(seen -> {
            Widgets.show(controls, seen.isPresent());
            seen.ifPresent(snapshot -> {
                branch.showChoice(snapshot.branch(), Widgets.icon(Feather.GIT_BRANCH));
                pull.setText(snapshot.behind() == 0 ? "Pull" : "Pull " + snapshot.behind());
                push.setText(snapshot.ahead() == 0 ? "Push" : "Push " + snapshot.ahead());
                Widgets.toggleClass(pull, "due", snapshot.behind() > 0);
                Widgets.toggleClass(push, "due", snapshot.ahead() > 0);
                Widgets.show(transfers, snapshot.remote().isPresent());
                Widgets.show(connect, snapshot.remote().isEmpty());
            });
        });
        Label notice = paragraph("", "muted", "versions-notice");
        versions.noticeProperty().subscribe(now -> {
            notice.setText(now.text());
            Widgets.toggleClass(notice, "error-text", now.isFailure());
            Widgets.show(notice, !now.text().isEmpty());
        });
        styled(this, "sync-bar").getChildren().addAll(controls, progressOf(versions), notice);
    }

    private static Button transferButton(String id, Feather icon, Runnable action) {
        Button button = Widgets.button("", action, "transfer");
        button.setId(id);
        button.setGraphic(Widgets.icon(icon));
        HBox.setHgrow(button, Priority.ALWAYS);
        return button;
    }

    private static VBox progressOf(VersionsViewModel versions) {
        Label task = label("", "caption");
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        Button cancel = Widgets.button(
                "Cancel",
                () -> versions.activityProperty()
                        .getValue()
                        .flatMap(Activity::transfer)
                        .ifPresent(Progress::cancel),
                "fix");
        VBox progress = new VBox(4, styled(new HBox(task, new Spacer(), cancel), "change"), bar);
        versions.activityProperty().subscribe(now -> {
            Widgets.show(progress, now.flatMap(Activity::transfer).isPresent());
            task.setText(now.map(Activity::title).orElse(""));
            bar.setProgress(now.map(Activity::share).orElse(0.0));
        });
        return progress;
    }
}
