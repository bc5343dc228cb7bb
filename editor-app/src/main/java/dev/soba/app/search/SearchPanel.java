package dev.soba.app.search;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import dev.soba.core.project.ComponentPaths;
import dev.soba.core.search.Field;
import dev.soba.core.search.Match;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Searches the whole project, and replaces what it finds. */
public final class SearchPanel extends VBox {
    private static final int CHARACTERS_BEFORE = 12;
    private static final int CHARACTERS_AFTER = 60;

    private final SearchViewModel model;
    private final TextField query = Widgets.searchField("Find in the project");

    public SearchPanel(EditorSession session, Background background) {
        model = new SearchViewModel(session, background, Widgets.isInWindow(this));
        ListView<Match> list = styled(new ListView<>(), "plain-list", "matches");
        list.setFixedCellSize(46);
        list.setCellFactory(view -> new MatchCell());
        list.placeholderProperty()
                .bind(model.text
                        .map(String::isEmpty)
                        .map(empty -> empty
                                ? Widgets.emptyState(
                                        Feather.SEARCH,
                                        "Search the project",
                                        "Finds labels, node types, properties, scripts and comments.")
                                : Widgets.emptyState(
                                        Feather.SEARCH, "Nothing found", "Try fewer letters, or another word.")));
        model.matchesProperty().subscribe(found -> list.getItems().setAll(found));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(model::goTo);
            }
        });
        query.textProperty().bindBidirectional(model.text);
        query.setOnAction(event -> goToNext(list));
        TextField replacement = styled(new TextField(), "replacement");
        replacement.setPromptText("Replace with");
        replacement.textProperty().bindBidirectional(model.replacement);
        HBox.setHgrow(replacement, Priority.ALWAYS);
        Button all = Widgets.hinted(
                Widgets.button("All", model::replaceAll, "replace-all"),
                "Replace all. Types, choices and the names of ports stay.");
        all.disableProperty().bind(model.canReplaceProperty().map(can -> !can));
        Label summary = Widgets.label("", "caption", "search-summary");
        summary.textProperty().bind(model.summaryProperty());
        setVgrow(list, Priority.ALWAYS);
        styled(this, "panel", "search-panel").getStylesheets().add(Theme.stylesheet(SearchPanel.class, "search.css"));
        getChildren()
                .addAll(
                        Widgets.panelHeader(
                                "Search",
                                option("Aa", "Match Case", model.matchCase),
                                option("Word", "Whole Words Only", model.wholeWord)),
                        styled(new VBox(query, new HBox(6, replacement, all), summary), "search-form"),
                        list);
    }

    public void focusQuery() {
        query.requestFocus();
        query.selectAll();
    }

    private void goToNext(ListView<Match> list) {
        if (!list.getItems().isEmpty()) {
            int next = (list.getSelectionModel().getSelectedIndex() + 1)
                    % list.getItems().size();
            list.getSelectionModel().select(next);
            Widgets.scrollIntoView(list, next);
            model.goTo(list.getItems().get(next));
        }
    }

    private static ToggleButton option(String text, String hint, BooleanProperty flag) {
        ToggleButton button = styled(new ToggleButton(text), "search-option");
        button.selectedProperty().bindBidirectional(flag);
        return Widgets.hinted(button, hint);
    }

    private final class MatchCell extends ListCell<Match> {
        MatchCell() {
            setPrefWidth(0); // Fits the cell to the list, instead of scrolling sideways.
            setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(model::goTo));
        }

        @Override
        protected void updateItem(@Nullable Match match, boolean empty) {
            boolean same = match != null && match.equals(getItem());
            super.updateItem(match, empty);
            if (!same) {
                setGraphic(match == null ? null : describe(match));
            }
        }

        private HBox describe(Match match) {
            Field field = match.field();
            String place =
                    String.join(" › ", ComponentPaths.lastSegment(field.component()), field.owner(), field.name());
            Label where = Widgets.label(place, "caption");
            where.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            VBox lines = new VBox(2, excerptOf(match), where);
            lines.setMinWidth(0);
            HBox.setHgrow(lines, Priority.ALWAYS);
            HBox row = styled(new HBox(lines), "match");
            if (model.canReplace(match)) {
                Button replace = styled(
                        Widgets.iconButton(Feather.REPEAT, "Replace This One", () -> model.replace(match)),
                        "replace-one");
                replace.visibleProperty().bind(hoverProperty().or(selectedProperty()));
                row.getChildren().add(replace);
            }
            return row;
        }

        private HBox excerptOf(Match match) {
            String text = match.field().text();
            int lineStart = text.lastIndexOf('\n', match.start()) + 1;
            int start = Math.min(match.start(), Math.max(lineStart, match.start() - CHARACTERS_BEFORE));
            String rest = text.substring(match.end(), Math.min(text.length(), match.end() + CHARACTERS_AFTER));
            Label before = Widgets.label((start > lineStart ? "…" : "")
                    + text.substring(start, match.start()).stripLeading());
            Label found = Widgets.label(text.substring(match.start(), match.end()), "found");
            Label after = Widgets.label(rest.lines().findFirst().orElse(""));
            before.setMinWidth(USE_PREF_SIZE);
            found.setMinWidth(Math.min(90, 7.0 * found.getText().length()));
            after.setPrefWidth(0);
            after.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(after, Priority.ALWAYS);
            return new HBox(before, found, after);
        }
    }
}
