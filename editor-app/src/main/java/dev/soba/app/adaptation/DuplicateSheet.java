package dev.soba.app.adaptation;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.adaptation.DuplicateViewModel.Group;
import dev.soba.app.adaptation.DuplicateViewModel.Row;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.catalogue.Target;
import dev.soba.core.project.Component;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Shows what it takes to copy a component for another target, and makes the copy. */
public final class DuplicateSheet {
    private static final double WIDTH = 560;

    private final DuplicateViewModel model;
    private final Target target;
    private final Consumer<Target> showTarget;
    private final Sheet sheet;
    private final TextField name = new TextField();
    private final Label objection = paragraph("", "error-text");

    public DuplicateSheet(EditorSession session, String component, Target target, Consumer<Target> showTarget) {
        Component original = session.project().component(component).orElseThrow();
        this.target = target;
        this.showTarget = showTarget;
        model = new DuplicateViewModel(session, original, target);
        sheet = new Sheet("Duplicate “%s” for %s".formatted(original.shortName(), target.label()), WIDTH + 60);
    }

    public void show(Node anchor) {
        VBox findings = new VBox(16, paragraph(model.summary(), "muted"));
        addGroup(
                findings,
                Group.BLOCKERS,
                "Blockers",
                "Other nodes need their values, and nothing can take their place. Left unticked, they stay in the copy as problems to mend.");
        addGroup(findings, Group.REPLACEMENTS, "Replacements", "These nodes do the same there.");
        addGroup(
                findings,
                Group.REMOVALS,
                "Removals",
                "Nothing can take their place, and no other node needs their values.");
        findings.setPrefWidth(WIDTH);
        ScrollPane scroller = Widgets.scrolling(findings);
        scroller.prefViewportHeightProperty().bind(findings.heightProperty().add(2));
        scroller.setMaxHeight(anchor.getScene().getHeight() * 0.52);

        name.setId("copy-name");
        name.setText(model.suggestedName());
        Widgets.show(objection, false);
        CheckBox starts = new CheckBox("Start the %s with the copy"
                .formatted(TargetLooks.of(target).fullName().toLowerCase(Locale.ROOT)));
        starts.selectedProperty().bindBidirectional(model.startsWithCopyProperty());
        Widgets.show(starts, model.canStartWithCopy());
        VBox body = new VBox(16, scroller, new VBox(6, label("Name of the copy", "muted"), name, objection), starts);
        body.getStylesheets().add(Theme.stylesheet(DuplicateSheet.class, "adaptation.css"));
        sheet.content(body).cancellable().primary("Create Copy", this::create).setId("create-copy");
        sheet.show(anchor);
    }

    private void addGroup(VBox findings, Group group, String heading, String explanation) {
        List<Row> rows = model.rowsIn(group);
        if (!rows.isEmpty()) {
            VBox section = new VBox(
                    8,
                    new VBox(
                            3,
                            label("%s (%d)".formatted(heading, rows.size()), "strong"),
                            paragraph(explanation, "muted")));
            rows.forEach(row -> section.getChildren().add(card(row)));
            findings.getChildren().add(section);
        }
    }

    private static Node card(Row row) {
        CheckBox tick = new CheckBox(row.group() == Group.REPLACEMENTS ? row.title() : "Remove " + row.title());
        tick.setMnemonicParsing(false);
        tick.selectedProperty().bindBidirectional(row.chosen());
        return styled(
                new VBox(tick, paragraph(row.detail(), "muted", "detail")),
                "adaptation",
                row.group().name().toLowerCase(Locale.ROOT));
    }

    private void create() {
        String typed = name.getText().strip();
        model.objectionTo(typed)
                .ifPresentOrElse(
                        reason -> {
                            objection.setText(reason);
                            Widgets.show(objection, true);
                        },
                        sheet.closing(() -> {
                            model.create(typed);
                            showTarget.accept(target);
                        }));
    }
}
