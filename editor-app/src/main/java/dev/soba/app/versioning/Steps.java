package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.label;

import dev.soba.app.git.Branches;
import dev.soba.app.git.Remote;
import dev.soba.app.git.Snapshot;
import dev.soba.app.git.Snapshot.Branch;
import dev.soba.app.ui.QuickPick;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The questions that come before a piece of git work. */
record Steps(VersionsViewModel versions, ChangesViewModel changes, Node anchor) {
    void commit(String message, Runnable then) {
        withAuthor(() -> versions.commit(message, then));
    }

    void discard(ChangeSet.Line line) {
        if (line.file().isEmpty()) {
            changes.discard(line);
        } else {
            Sheet.confirm(
                    anchor,
                    "Discard the changes to “%s”?".formatted(line.title()),
                    "The file becomes what the last commit has. Soba keeps a copy in its own folder.",
                    "Discard",
                    () -> changes.discard(line));
        }
    }

    void discardAll() {
        Sheet.confirm(
                anchor,
                "Discard all changes?",
                "The project becomes what the last commit has. Undo brings the graphs back, and Soba keeps a copy of changed files in its own folder.",
                "Discard All",
                changes::discardAll);
    }

    void abortMerge() {
        Sheet.confirm(
                anchor,
                "Abort the merge?",
                "Everything becomes as it was before the merge. Your choices so far, and what you have edited since, are dropped.",
                "Abort Merge",
                versions::abortMerge);
    }

    void pull() {
        versions.fetch(() -> {
            if (versions.snapshot().behind() > 0) {
                withAllCommitted("Pull", () -> withAuthor(versions::mergeFetched));
            }
        });
    }

    void checkOutPullRequest(int number, Optional<String> ownBranch) {
        versions.fetchPullRequest(number, ownBranch, this::switchTo);
    }

    void askForRemote() {
        Sheet.askName(
                anchor,
                "Address of the remote repository",
                versions.snapshot().remote().orElse("https://github.com/"),
                "Set Remote",
                Remote::objectionTo,
                versions::setRemote);
    }

    void askForAuthor() {
        askForAuthor(() -> {});
    }

    void showBranches() {
        Snapshot snapshot = versions.snapshot();
        List<Branch> others = snapshot.branches().stream()
                .filter(branch -> !branch.name().equals(snapshot.branch()))
                .toList();
        List<QuickPick.Item> items = new ArrayList<>(List.of(
                new QuickPick.Item("New Branch…", "", "", () -> Widgets.icon(Feather.PLUS), this::askForBranch)));
        others.forEach(branch -> items.add(item(branch, "Switch to", Feather.GIT_BRANCH, this::switchTo)));
        others.forEach(branch -> items.add(item(
                branch,
                "Merge into " + snapshot.branch(),
                Feather.GIT_MERGE,
                chosen -> withAllCommitted("Merge", () -> withAuthor(() -> versions.merge(chosen))))));
        others.stream()
                .filter(Branch::isLocal)
                .forEach(branch -> items.add(item(branch, "Delete", Feather.TRASH_2, this::delete)));
        QuickPick.show(anchor, "Find a branch", items);
    }

    private static QuickPick.Item item(Branch branch, String heading, Feather icon, Consumer<Branch> action) {
        return new QuickPick.Item(
                branch.name(),
                branch.isLocal() ? "" : "on the remote",
                heading,
                () -> Widgets.icon(icon),
                () -> action.accept(branch));
    }

    private void askForBranch() {
        Sheet.askName(
                anchor,
                "New branch",
                "",
                "Create",
                name -> Branches.objectionTo(
                        Branches.nameFor(name), versions.snapshot().branches()),
                name -> versions.createBranch(Branches.nameFor(name)));
    }

    private void switchTo(Branch branch) {
        if (!branch.name().equals(versions.snapshot().branch())) {
            withAllCommitted("Switch", () -> versions.switchTo(branch));
        }
    }

    private void delete(Branch branch) {
        versions.countCommitsOnlyIn(
                branch,
                count -> Sheet.confirm(
                        anchor,
                        "Delete the branch “%s”?".formatted(branch.name()),
                        count == 0
                                ? "All of its commits are also on another branch, or on the remote."
                                : "%d of its commits are nowhere else, and will be lost.".formatted(count),
                        "Delete",
                        () -> versions.delete(branch)));
    }

    private void withAllCommitted(String verb, Runnable then) {
        versions.whenSaved(isClean -> {
            if (isClean) {
                then.run();
                return;
            }
            TextField message = new TextField(changes.suggestedMessage());
            Sheet sheet = new Sheet("Commit your changes first", 460)
                    .message("They are kept as a commit on %s, so that nothing of yours is lost."
                            .formatted(versions.snapshot().branch()))
                    .content(message)
                    .cancellable();
            sheet.primary(
                            "Commit and " + verb,
                            sheet.closing(() -> commit(message.getText().strip(), then)))
                    .disableProperty()
                    .bind(message.textProperty().map(String::isBlank));
            sheet.show(anchor);
        });
    }

    private void withAuthor(Runnable then) {
        if (versions.snapshot().knowsAuthor()) {
            then.run();
        } else {
            askForAuthor(then);
        }
    }

    private void askForAuthor(Runnable then) {
        TextField name = new TextField();
        TextField email = new TextField();
        name.setId("author-name");
        email.setId("author-email");
        Sheet sheet = new Sheet("Who is committing?", 420)
                .message("Everyone who has the repository sees this beside your commits.")
                .content(new VBox(6, label("Name", "muted"), name))
                .content(new VBox(6, label("Email", "muted"), email))
                .cancellable();
        sheet.primary(
                        "Continue",
                        sheet.closing(() -> versions.setAuthor(
                                name.getText().strip(), email.getText().strip(), then)))
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> name.getText().isBlank()
                                || !email.getText().strip().matches("[^\\s<>@]+@[^\\s<>@]+"),
                        name.textProperty(),
                        email.textProperty()));
        sheet.show(anchor);
    }
}
