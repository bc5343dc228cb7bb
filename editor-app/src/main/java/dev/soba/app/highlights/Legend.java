package dev.soba.app.highlights;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.QuickPick;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.lineage.Trail;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.project.Frame;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Says what each colour on the canvas means, leads to the components that a highlight reaches, and dismisses it. */
final class Legend extends VBox {
    private static final int MOST_LINKS = 6;

    private final EditorSession session;
    private final HighlightsViewModel model;

    Legend(EditorSession session, HighlightsViewModel model) {
        this.session = session;
        this.model = model;
        styled(this, "legend").getStylesheets().add(Theme.stylesheet(Legend.class, "highlights.css"));
        model.shownProperty().subscribe(shown -> refresh());
        session.stateProperty().map(state -> state.selection().component()).subscribe((before, after) -> refresh());
    }

    private void refresh() {
        getChildren()
                .setAll(model.shownProperty().getValue().stream()
                        .map(this::entryOf)
                        .toList());
        Widgets.show(this, !getChildren().isEmpty());
    }

    private VBox entryOf(Highlight highlight) {
        Channel channel = highlight.channel();
        Label heading = Widgets.label(channel.heading, "muted");
        heading.setMinWidth(USE_PREF_SIZE);
        Command dismiss = Command.of("Dismiss", () -> {
            if (channel == Channel.TRACE) {
                session.selectNodes(Set.of());
            }
            model.dismiss(channel);
        });
        HBox title = styled(
                new HBox(
                        Widgets.dot(channel.color),
                        heading,
                        Widgets.label(highlight.subject(), "strong"),
                        new Spacer(),
                        styled(dismiss.iconButton(Feather.X), "dismiss")),
                "legend-title");
        return styled(new VBox(title, detailsOf(highlight)), "legend-entry", Frame.idOf(channel));
    }

    private FlowPane detailsOf(Highlight highlight) {
        FlowPane details = styled(new FlowPane(), "legend-details");
        List<String> components = List.copyOf(highlight.trail().nodes().keySet());
        components.stream()
                .limit(MOST_LINKS)
                .forEach(component -> details.getChildren().add(linkTo(highlight, component)));
        if (components.size() > MOST_LINKS) {
            Runnable pick = () -> QuickPick.show(
                    this,
                    "Go to a component",
                    components.stream().map(name -> itemFor(highlight, name)).toList());
            details.getChildren().add(Widgets.button((components.size() - MOST_LINKS) + " more…", pick, "legend-link"));
        }
        noteOn(highlight).ifPresent(note -> details.getChildren().setAll(Widgets.label(note, "caption")));
        return details;
    }

    private static Optional<String> noteOn(Highlight highlight) {
        Trail trail = highlight.trail();
        boolean leadsNowhere = trail.size() <= 1 && trail.wires().isEmpty();
        return switch (highlight.channel()) {
            case TRACE -> Optional.of("Tab and Shift+Tab walk along it");
            case USES -> Optional.of("No node uses it").filter(note -> trail.size() == 0);
            case SOURCES -> Optional.of("Nothing leads here").filter(note -> leadsNowhere);
            case EFFECTS -> Optional.of("It leads nowhere").filter(note -> leadsNowhere);
        };
    }

    private Button linkTo(Highlight highlight, String component) {
        QuickPick.Item item = itemFor(highlight, component);
        Button link = Widgets.button(
                item.name() + "  " + highlight.trail().nodesIn(component).size(), item.action(), "legend-link");
        link.setMinWidth(0);
        link.setFocusTraversable(false);
        Widgets.toggleClass(
                link, "present", component.equals(session.selection().component()));
        return Widgets.hinted(link, "Step through its nodes in " + component);
    }

    private QuickPick.Item itemFor(Highlight highlight, String component) {
        return new QuickPick.Item(
                ComponentPaths.lastSegment(component),
                ComponentPaths.parent(component),
                "",
                () -> Widgets.dot(highlight.channel().color),
                () -> model.goTo(highlight, component));
    }
}
