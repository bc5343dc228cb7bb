package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.history.Looks.Outcome;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.engine.StepRecord;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The data of the selected node in a pinned run, one of its steps at a time. */
final class StepCallout extends VBox {
    StepCallout(EditorSession session, PinViewModel pin, Replay replay, List<Integer> steps) {
        Looks.dressed(this, "floating", "step-callout");
        List<Integer> own = steps.stream().filter(replay::isHere).toList();
        List<Integer> inner =
                steps.stream().filter(index -> !replay.isHere(index)).toList();
        int shown = own.contains(replay.current()) ? replay.current() : replay.mostTelling(steps);
        StepRecord step = replay.step(shown);
        HBox heading = styled(
                Parts.line(
                        Outcome.of(step).view(),
                        Widgets.label(step.label(), "strong"),
                        Looks.figure(Looks.lengthOf(step.duration()), "caption"),
                        new Spacer()),
                "callout-heading");
        if (own.size() > 1 && own.contains(shown)) {
            heading.getChildren().add(pager(pin, own, own.indexOf(shown)));
        }
        heading.getChildren().add(Widgets.iconButton(Feather.X, "Close", () -> session.selectNodes(Set.of())));
        VBox body = styled(new VBox(new StepView(session.ports(), step)), "callout-body");
        if (!inner.isEmpty()) {
            Button enter = Widgets.button(
                    "Show the " + Parts.counted(inner.size(), "Step") + " Inside",
                    () -> pin.focusOn(replay.mostTelling(inner)),
                    "small",
                    "enter");
            enter.setGraphic(Widgets.icon(Feather.LOG_IN));
            body.getChildren().add(0, enter);
        }
        // A scroll pane does not know that wrapped text is taller.
        ScrollPane scroller = Widgets.scrolling(body);
        body.heightProperty().subscribe(height -> scroller.setPrefViewportHeight(height.doubleValue()));
        scroller.setMinHeight(0);
        getChildren().addAll(heading, scroller);
    }

    private static Node pager(PinViewModel pin, List<Integer> steps, int place) {
        return styled(
                new HBox(
                        Command.of("The time before", () -> pin.focusOn(steps.get(place - 1)))
                                .when(place > 0)
                                .iconButton(Feather.CHEVRON_LEFT),
                        Looks.figure((place + 1) + " of " + steps.size(), "caption"),
                        Command.of("The next time", () -> pin.focusOn(steps.get(place + 1)))
                                .when(place < steps.size() - 1)
                                .iconButton(Feather.CHEVRON_RIGHT)),
                "pager");
    }
}
