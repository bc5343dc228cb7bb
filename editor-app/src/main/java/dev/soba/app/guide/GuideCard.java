package dev.soba.app.guide;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The checklist. One step at a time is explained, with a button if a command starts it. */
public final class GuideCard extends VBox {
    private final GuideViewModel model;
    private final Map<Step, Command> shortcuts;
    private final Label count = label("", "caption", "guide-count");
    private final VBox steps = new VBox();

    public GuideCard(GuideViewModel model, Map<Step, Command> shortcuts) {
        this.model = model;
        this.shortcuts = shortcuts;
        Button close = Widgets.iconButton(Feather.X, "Hide the guide. The Help menu brings it back", model::dismiss);
        close.setId("dismiss-guide");
        close.setFocusTraversable(false);
        HBox header = styled(new HBox(label("First steps", "strong"), count, new Spacer(), close), "guide-header");
        getChildren().addAll(header, steps);
        setMinHeight(USE_PREF_SIZE);
        setPrefWidth(0);
        styled(this, "guide").getStylesheets().add(Theme.stylesheet(GuideCard.class, "guide.css"));
        model.shownProperty().subscribe(shown -> Widgets.show(this, shown));
        model.doneProperty().subscribe(this::refresh);
        model.explainedProperty().subscribe(explained -> refresh());
    }

    private void refresh() {
        Set<Step> done = model.doneProperty().getValue();
        Optional<Step> explained = model.explainedProperty().getValue();
        count.setText("%d of %d".formatted(done.size(), Step.values().length));
        steps.getChildren().clear();
        for (Step step : Step.values()) {
            boolean isExplained = explained.equals(Optional.of(step));
            steps.getChildren().add(row(step, done.contains(step), isExplained));
            if (isExplained) {
                steps.getChildren().add(advice(step));
            }
        }
        if (explained.isEmpty()) {
            Button close = Widgets.button("Close Guide", model::dismiss, "small");
            steps.getChildren()
                    .add(styled(
                            new VBox(
                                    paragraph("You have built an app. F1 shows what else the canvas can do.", "muted"),
                                    close),
                            "guide-advice",
                            "last"));
        }
    }

    private Node row(Step step, boolean isDone, boolean isExplained) {
        Button row = Widgets.button(step.title(), () -> model.explain(step), "quiet", "guide-step");
        row.setGraphic(Widgets.icon(isDone ? Feather.CHECK_CIRCLE : Feather.CIRCLE));
        row.setAccessibleText(step.title() + (isDone ? ", done" : ""));
        row.setMaxWidth(Double.MAX_VALUE);
        row.setFocusTraversable(false);
        Widgets.toggleClass(row, "done", isDone);
        Widgets.toggleClass(row, "explained", isExplained);
        return row;
    }

    private Node advice(Step step) {
        VBox advice = styled(new VBox(paragraph(step.advice(), "muted")), "guide-advice");
        Command shortcut = shortcuts.get(step);
        if (shortcut != null) {
            Button start = Widgets.button(shortcut.label().getValue(), shortcut::run, "small", "guide-shortcut");
            start.disableProperty().bind(shortcut.enabled().map(on -> !on));
            advice.getChildren().add(start);
        }
        return advice;
    }
}
