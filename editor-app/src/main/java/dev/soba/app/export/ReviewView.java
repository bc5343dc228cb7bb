package dev.soba.app.export;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.adaptation.Alternatives;
import dev.soba.app.export.ExportViewModel.Review;
import dev.soba.app.ui.PermissionList;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The problems of an export, each with a way to its node, and the permissions that it will ask for. */
final class ReviewView extends VBox {
    private static final int PROBLEMS_SHOWN = 20;

    private final ExportViewModel model;
    private final Runnable closeSheet;

    ReviewView(ExportViewModel model, Runnable closeSheet) {
        super(12);
        this.model = model;
        this.closeSheet = closeSheet;
        model.reviewProperty().subscribe(this::show);
    }

    static Node note(String text) {
        return styled(new HBox(Widgets.icon(Feather.INFO), paragraph(text, "muted")), "notice");
    }

    private void show(Review review) {
        getChildren().clear();
        review.backendNote().map(ReviewView::note).ifPresent(getChildren()::add);
        review.problems().stream().limit(PROBLEMS_SHOWN).map(this::notice).forEach(getChildren()::add);
        if (review.problems().size() > PROBLEMS_SHOWN) {
            getChildren()
                    .add(label(
                            "%d more in the Problems panel"
                                    .formatted(review.problems().size() - PROBLEMS_SHOWN),
                            "caption"));
        } else if (review.problems().isEmpty()) {
            getChildren()
                    .add(styled(
                            new HBox(Widgets.icon(Feather.CHECK_CIRCLE, "success"), label("No problems", "muted")),
                            "notice"));
        }
        if (model.targetProperty().getValue().app() != Target.WEB) {
            getChildren()
                    .addAll(label("Permissions", "strong", "review-heading"), new PermissionList(review.permissions()));
        }
    }

    private Node notice(Problem problem) {
        VBox text = new VBox(4, paragraph(problem.message(), "muted"));
        String component = problem.component();
        String nodeId = problem.nodeId();
        if (component != null && nodeId != null) {
            HBox actions = new HBox(
                    6,
                    Widgets.button(
                            "Go to Node",
                            () -> {
                                closeSheet.run();
                                model.goTo(component, nodeId);
                            },
                            "fix"));
            if (problem.isError() && model.canEdit()) {
                model.alternativeFor(problem)
                        .ifPresent(alternative -> actions.getChildren()
                                .add(Alternatives.button(alternative, () -> model.replace(alternative))));
                actions.getChildren().add(Widgets.button("Remove Node", () -> model.remove(component, nodeId), "fix"));
            }
            text.getChildren().add(0, label(problem.place()));
            text.getChildren().add(actions);
        }
        return styled(new HBox(Widgets.severityIcon(problem.severity()), text), "notice");
    }
}
