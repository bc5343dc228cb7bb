package dev.soba.app.export;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.paragraph;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.export.ExportViewModel.Packaging;
import dev.soba.app.export.ExportViewModel.Result;
import dev.soba.app.product.Product;
import dev.soba.app.session.EditorSession;
import dev.soba.app.settings.Settings;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Opener;
import dev.soba.app.ui.PathField;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.TargetLooks;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** Asks what to export and where, and then says how to load the result. */
public final class ExportSheet {
    private static final String LOCATION_KEY = "exportFolder";
    private static final int PROBLEMS_SHOWN = 3;
    private static final double WIDTH = 540;

    private final ExportViewModel model;
    private final Settings settings;
    private final Node anchor;
    private final Sheet sheet = new Sheet("Export", WIDTH);
    private final PathField location = PathField.ofFolder("Export into");
    private final VBox notices = new VBox(8);

    public ExportSheet(
            Product product, EditorSession session, Property<Target> target, Background background, Node anchor) {
        this.anchor = anchor;
        model = new ExportViewModel(product, session, target, background);
        settings = new Settings(product.home());
        Path beside = Objects.requireNonNullElse(session.folder().getParent(), session.folder());
        location.setText(settings.get(LOCATION_KEY).asText(beside.toString()));
    }

    public void show(ObservableValue<List<Problem>> problems) {
        Label output = label("", "caption");
        output.textProperty().bind(model.outputNameProperty().map(name -> "Creates " + name));
        HBox packaging = Widgets.segments(
                List.of(Packaging.values()),
                model.packagingProperty(),
                kind -> new ToggleButton(kind == Packaging.ZIP ? "Zip file" : "Folder"));
        sheet.content(body(
                        targetCards(),
                        new VBox(6, label("Format", "muted"), packaging),
                        new VBox(6, label("Save in", "muted"), location, output),
                        notices))
                .cancellable();
        Button export = sheet.primary("Export", this::export);
        export.setId("confirm-export");
        export.disableProperty().bind(model.busyProperty());
        Subscription following = problems.subscribe(this::showProblems);
        sheet.onClose(following::unsubscribe).show(anchor);
        export.requestFocus();
    }

    private Node targetCards() {
        HBox cards = Widgets.segments(Product.EXPORTABLE, model.targetProperty(), ExportSheet::card);
        cards.getStyleClass().setAll("target-cards");
        cards.setMaxWidth(Double.MAX_VALUE);
        return cards;
    }

    private static ToggleButton card(Target target) {
        TargetLooks looks = TargetLooks.of(target);
        ToggleButton card = new ToggleButton();
        card.setId("export-" + target.id());
        card.setAccessibleText(looks.fullName());
        card.setGraphic(new VBox(
                4, Widgets.icon(looks.icon()), label(looks.fullName(), "strong"), label(looks.description(), "muted")));
        card.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(card, Priority.ALWAYS);
        return card;
    }

    private void showProblems(List<Problem> problems) {
        notices.getChildren()
                .setAll(problems.stream()
                        .limit(PROBLEMS_SHOWN)
                        .map(ExportSheet::notice)
                        .toList());
        if (problems.size() > PROBLEMS_SHOWN) {
            notices.getChildren()
                    .add(label("%d more in the Problems panel".formatted(problems.size() - PROBLEMS_SHOWN), "caption"));
        }
        Widgets.show(notices, !problems.isEmpty());
    }

    private static Node notice(Problem problem) {
        String place = problem.nodeName() == null ? "" : problem.nodeName() + ": ";
        return styled(
                new HBox(Widgets.severityIcon(problem.severity()), paragraph(place + problem.message(), "muted")),
                "notice");
    }

    private void export() {
        location.path()
                .ifPresentOrElse(
                        folder -> model.export(folder, this::showResult, this::showFailure),
                        () -> showFailure("Choose a folder to save in."));
    }

    private void showFailure(String cause) {
        showProblems(List.of(Problem.ofProject(Problem.Severity.ERROR, cause)));
    }

    private void showResult(Result result) {
        sheet.close();
        Path folder = Objects.requireNonNull(result.output().getParent());
        settings.update(LOCATION_KEY, old -> Json.of(folder.toString()));
        VBox steps = new VBox(12);
        for (String step : result.steps()) {
            Label number = label(String.valueOf(steps.getChildren().size() + 1), "step-number");
            steps.getChildren().add(styled(new HBox(number, paragraph(step, "step-text")), "step"));
        }
        Node output = styled(
                new HBox(
                        Widgets.icon(Feather.CHECK_CIRCLE, "success"),
                        paragraph(result.output().toString())),
                "notice",
                "output");
        Sheet done = new Sheet(result.headline(), WIDTH).content(body(output, steps));
        done.action(
                "Show Files",
                () -> Opener.showFolder(anchor, result.packaging() == Packaging.ZIP ? folder : result.output()),
                "plain");
        done.primary("Done", done::close);
        done.show(anchor);
    }

    private static VBox body(Node... parts) {
        VBox body = new VBox(18, parts);
        body.getStylesheets().add(Theme.stylesheet(ExportSheet.class, "export.css"));
        return body;
    }
}
