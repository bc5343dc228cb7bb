package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.mail.Mail;
import dev.soba.backend.mail.Outbox;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;

/** The mails that the backend kept because it has no mail server, with links that can be followed. */
final class OutboxPage extends BorderPane {
    private static final Pattern LINK = Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:!?)]");

    OutboxPage(ContentsViewModel contents) {
        Node heading = styled(
                Parts.line(
                        Parts.advice("These mails were kept here, and not sent."),
                        new Spacer(),
                        Widgets.button("Clear", contents::clearOutbox, "small")),
                "page-heading");
        Parts.whileShown(this, contents.mailsProperty(), mails -> {
            setTop(mails.isEmpty() ? null : heading);
            setCenter(
                    mails.isEmpty()
                            ? Widgets.emptyState(
                                    Feather.INBOX,
                                    "No mail yet",
                                    "Ask for a password reset in the preview. Until a mail server is set up, each mail lands here.")
                            : Widgets.scrolling(
                                    new VBox(8, mails.stream().map(this::card).toArray(Node[]::new))));
        });
    }

    private Node card(Outbox.Entry entry) {
        Mail mail = entry.mail();
        Label when = label(Parts.moment(entry.time()), "caption");
        when.setMinWidth(USE_PREF_SIZE);
        VBox card = styled(
                new VBox(
                        Parts.line(
                                label(mail.subject(), "strong"), label("to " + mail.to(), "muted"), new Spacer(), when),
                        linked(mail.text().strip())),
                "mail");
        entry.failure().ifPresent(cause -> card.getChildren().add(paragraph(cause, "error-text", "advice")));
        return card;
    }

    private Node linked(String text) {
        TextFlow flow = styled(new TextFlow(), "mail-text");
        int end = 0;
        for (MatchResult link : LINK.matcher(text).results().toList()) {
            flow.getChildren()
                    .addAll(styled(new Text(text.substring(end, link.start())), "words"), linkTo(link.group()));
            end = link.end();
        }
        flow.getChildren().add(styled(new Text(text.substring(end)), "words"));
        return flow;
    }

    private Node linkTo(String address) {
        try {
            URI target = new URI(address);
            Hyperlink link = Widgets.hinted(new Hyperlink(address), address);
            link.setMnemonicParsing(false);
            link.setOnAction(event -> Opener.browse(this, target));
            link.setContextMenu(new ContextMenu(
                    Command.of("Copy Link", () -> Widgets.copyText(address)).menuItem()));
            return link;
        } catch (URISyntaxException notAnAddress) {
            return styled(new Text(address), "words");
        }
    }
}
