package dev.soba.app.problems;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.adaptation.Alternatives;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.analysis.Problem;
import dev.soba.core.catalogue.Target;
import dev.soba.core.edit.Replacements.Replacement;
import dev.soba.core.project.ComponentPaths;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Lists what is wrong with the project. Choosing a problem goes to its node. */
public final class ProblemsPanel extends VBox {
    private final EditorSession session;
    private final ObservableValue<Target> target;

    public ProblemsPanel(
            EditorSession session, ObservableValue<Target> target, ObservableValue<List<Problem>> problems) {
        this.target = target;
        this.session = session;
        ListView<Problem> list = styled(new ListView<>(), "plain-list", "problems");
        list.setCellFactory(view -> new ProblemCell());
        list.setPlaceholder(Widgets.emptyState(
                Feather.CHECK_CIRCLE, "No problems", "Broken wires, missing files and script errors will show here."));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                goTo(list.getSelectionModel().getSelectedItem());
            }
        });
        problems.subscribe(found -> list.getItems().setAll(found));
        setVgrow(list, Priority.ALWAYS);
        styled(this, "panel").getStylesheets().add(Theme.stylesheet(ProblemsPanel.class, "problems.css"));
        getChildren().addAll(Widgets.panelHeader("Problems"), list);
    }

    private void goTo(@Nullable Problem problem) {
        if (problem == null || problem.component() == null) {
            return;
        }
        if (problem.nodeId() == null) {
            session.open(problem.component());
        } else {
            session.reveal(problem.component(), problem.nodeId());
        }
    }

    private final class ProblemCell extends ListCell<Problem> {
        ProblemCell() {
            setPrefWidth(0); // Fits the cell to the list, instead of scrolling sideways.
            setOnMouseClicked(event -> goTo(getItem()));
        }

        @Override
        protected void updateItem(@Nullable Problem problem, boolean empty) {
            boolean same = problem != null && problem.equals(getItem());
            super.updateItem(problem, empty);
            if (!same) {
                setGraphic(problem == null ? null : describe(problem));
            }
        }

        private Node describe(Problem problem) {
            Optional<String> component =
                    Optional.ofNullable(problem.component()).map(ComponentPaths::lastSegment);
            Label name = Widgets.label(
                    Optional.ofNullable(problem.nodeName()).or(() -> component).orElse("Project"), "strong");
            Label place = Widgets.label(problem.nodeName() == null ? "" : component.orElse(""), "caption");
            Node icon = Widgets.severityIcon(problem.severity());
            Label message = Widgets.paragraph(problem.message(), "muted", "problem-message");
            // A cell asks for its height before it has a width, so the text is given one.
            message.prefWidthProperty().bind(getListView().widthProperty().subtract(40));
            VBox lines = new VBox(4, styled(new HBox(icon, name, place), "problem-title"), message);
            // Found again at the click, since the node may have been wired anew while its problem stayed the same.
            Supplier<Optional<Replacement>> alternative =
                    () -> Alternatives.forProblem(session, target.getValue(), problem);
            alternative
                    .get()
                    .ifPresent(offered -> lines.getChildren()
                            .add(styled(
                                    new HBox(Alternatives.button(
                                            offered,
                                            () -> alternative
                                                    .get()
                                                    .map(Replacement::edit)
                                                    .ifPresent(session::apply))),
                                    "problem-actions")));
            return lines;
        }
    }
}
