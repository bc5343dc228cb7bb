package dev.soba.app.github;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Moments;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** An issue or a pull request with its comments. */
final class TopicSheet {
    private static final double WIDTH = 600;
    private static final int LONGEST_TEXT = 8000;

    private final GitHubViewModel model;
    private final Topic topic;
    private final GitHubPage.CheckOut checkOut;
    private final Sheet sheet;
    private final VBox posts = new VBox(10);

    TopicSheet(GitHubViewModel model, Topic topic, GitHubPage.CheckOut checkOut) {
        this.model = model;
        this.topic = topic;
        this.checkOut = checkOut;
        sheet = new Sheet(topic.title(), WIDTH + 60);
    }

    void show(Node anchor) {
        GitHubClient client = model.client();
        Label facts = paragraph(
                Stream.concat(Stream.of("#" + topic.number(), topic.state()), topic.labels().stream())
                        .collect(Collectors.joining(" · ")),
                "muted");
        facts.setGraphic(GitHubPage.iconOf(topic));
        Label status = paragraph("Asking GitHub for the comments…", "caption");
        posts.getChildren().addAll(viewOf(topic.opening()), status);
        posts.setPrefWidth(WIDTH);
        ScrollPane scroller = Widgets.scrolling(posts);
        scroller.prefViewportHeightProperty().bind(posts.heightProperty().add(2));
        scroller.setMaxHeight(anchor.getScene().getHeight() * 0.55);
        VBox body = new VBox(12, facts, scroller);
        body.getStylesheets().add(Theme.stylesheet(GitHubPage.class, "github.css"));
        sheet.content(body).action("Close", sheet::close, "plain");
        sheet.action(
                "Open in Browser", () -> Opener.browse(anchor, client.site().pageOf(topic)), "plain");
        sheet.show(anchor);
        model.background()
                .run(
                        () -> client.discussionOf(topic),
                        discussion -> {
                            posts.getChildren()
                                    .addAll(
                                            1,
                                            discussion.comments().stream()
                                                    .map(TopicSheet::viewOf)
                                                    .toList());
                            status.setText("The later comments are in the browser.");
                            Widgets.show(status, discussion.isCut());
                            if (topic.kind() == Topic.Kind.PULL_REQUEST) {
                                facts.setText(facts.getText() + " · " + discussion.branch());
                                sheet.primary(
                                        "Check Out",
                                        sheet.closing(() -> checkOut.accept(
                                                topic.number(),
                                                Optional.of(discussion.branch())
                                                        .filter(any -> discussion.isOwnBranch()))));
                            }
                        },
                        status::setText);
    }

    private static Node viewOf(Topic.Post post) {
        String text = post.text().replace("\r", "").strip();
        return styled(
                new VBox(
                        4,
                        label(post.author() + " · " + Moments.since(post.time()), "caption"),
                        paragraph(
                                text.isEmpty()
                                        ? "No description."
                                        : text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text)),
                "post");
    }
}
