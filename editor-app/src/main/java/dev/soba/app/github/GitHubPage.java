package dev.soba.app.github;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.github.GitHubViewModel.Listing;
import dev.soba.app.ui.Moments;
import dev.soba.app.ui.RowCell;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lists a repository's issues or pull requests. All that comes from GitHub is shown as plain text. */
public final class GitHubPage extends VBox {
    /** Takes a pull request's number, and its branch if that is in this repository. */
    public interface CheckOut {
        void accept(int number, Optional<String> ownBranch);
    }

    private final GitHubViewModel model;

    public GitHubPage(GitHubViewModel model, CheckOut checkOut) {
        this.model = model;
        TextField search = Widgets.searchField("Search, then press Enter");
        search.setId("github-search");
        search.setOnAction(event -> model.words.set(search.getText().strip()));
        search.textProperty().subscribe((before, text) -> model.words.set(text.isEmpty() ? "" : model.words.get()));
        CheckBox closed = new CheckBox("Closed");
        closed.selectedProperty().bindBidirectional(model.closed);
        Node kinds = Widgets.segments(
                List.of(Topic.Kind.values()),
                model.kind,
                kind -> new ToggleButton(kind == Topic.Kind.ISSUE ? "Issues" : "Pull Requests"));

        Consumer<Topic> open = topic -> new TopicSheet(model, topic, checkOut).show(this);
        ListView<Topic> list = styled(new ListView<>(), "plain-list", "topics");
        list.setFixedCellSize(46);
        list.setCellFactory(view -> new RowCell<>(open, (cell, topic) -> rowOf(topic)));
        RowCell.openOnEnter(list, open);
        setVgrow(list, Priority.ALWAYS);

        Label trouble = paragraph("", "error-text");
        Button more = Widgets.button("Show More", model::loadMore, "small");
        Button account = Widgets.button("", this::changeAccount, "small");
        account.setId("github-account");
        model.listingProperty().subscribe(listing -> {
            list.getItems().setAll(listing.topics());
            trouble.setText(listing.trouble());
            Widgets.show(trouble, !listing.trouble().isEmpty());
            Widgets.show(more, listing.next().isPresent());
            account.setText(offersSignOut(listing) ? "Sign Out" : "Sign In…");
            Widgets.toggleClass(account, "accent", listing.needsSignIn());
        });
        model.loadingProperty()
                .subscribe(loading -> list.setPlaceholder(
                        loading || !trouble.getText().isEmpty()
                                ? label(loading ? "Asking GitHub…" : "", "caption")
                                : Widgets.emptyState(
                                        Feather.INBOX,
                                        "Nothing here",
                                        "Try other words, or look among the closed ones.")));
        getChildren()
                .addAll(
                        styled(
                                new VBox(
                                        8,
                                        styled(new HBox(kinds, new Spacer(), closed), "github-line"),
                                        search,
                                        trouble),
                                "github-form"),
                        list,
                        styled(
                                new HBox(
                                        more,
                                        new Spacer(),
                                        Widgets.iconButton(Feather.REFRESH_CW, "Ask GitHub again", model::reload),
                                        account),
                                "github-line",
                                "github-form"));
        getStylesheets().add(Theme.stylesheet(GitHubPage.class, "github.css"));
        sceneProperty().subscribe((before, scene) -> {
            if (scene != null && list.getItems().isEmpty()) {
                model.reload();
            }
        });
    }

    static Node iconOf(Topic topic) {
        return Widgets.icon(
                topic.kind() == Topic.Kind.ISSUE ? Feather.DISC : Feather.GIT_PULL_REQUEST,
                "state-" + topic.state().toLowerCase(Locale.ROOT));
    }

    private static boolean offersSignOut(Listing listing) {
        return listing.isSignedIn() && !listing.needsSignIn();
    }

    private void changeAccount() {
        if (offersSignOut(model.listingProperty().getValue())) {
            model.signOut();
        } else {
            new SignInSheet(model).show(this);
        }
    }

    private static Node rowOf(Topic topic) {
        VBox words = new VBox(
                1,
                label(topic.title()),
                label(
                        "#%d · %s · %s"
                                .formatted(
                                        topic.number(),
                                        topic.opening().author(),
                                        Moments.since(topic.opening().time())),
                        "caption"));
        words.setMinWidth(0);
        return styled(new HBox(iconOf(topic), words), "github-line");
    }
}
