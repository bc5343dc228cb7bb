package dev.soba.app.search;

import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.search.Field;
import dev.soba.core.search.Match;
import dev.soba.core.search.ProjectSearch;
import dev.soba.core.search.Query;
import dev.soba.core.search.Replace;
import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The matches of a query, which follow the project while the panel shows. */
final class SearchViewModel {
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty replacement = new SimpleStringProperty("");
    final BooleanProperty matchCase = new SimpleBooleanProperty();
    final BooleanProperty wholeWord = new SimpleBooleanProperty();

    private final EditorSession session;
    private final ObjectProperty<List<Match>> matches = new SimpleObjectProperty<>(List.of());
    private final StringProperty summary = new SimpleStringProperty("");

    SearchViewModel(EditorSession session, Background background, ObservableValue<Boolean> showing) {
        this.session = session;
        LatestOnly<List<Match>> searching = new LatestOnly<>(
                background,
                () -> {
                    ProjectPorts ports = new ProjectPorts(session.catalogue(), session.project());
                    Query query = query();
                    return () -> ProjectSearch.find(ports, query);
                },
                this::take,
                summary::set);
        for (ObservableValue<?> source : List.of(text, matchCase, wholeWord, showing, session.projectProperty())) {
            source.subscribe((before, after) -> {
                if (showing.getValue()) {
                    searching.request();
                }
            });
        }
    }

    ObservableValue<List<Match>> matchesProperty() {
        return matches;
    }

    ObservableValue<String> summaryProperty() {
        return summary;
    }

    ObservableValue<Boolean> canReplaceProperty() {
        return matches.map(found -> found.stream().anyMatch(this::canReplace));
    }

    boolean canReplace(Match match) {
        return !session.isReadOnly() && match.field().isReplaceable();
    }

    void goTo(Match match) {
        Selection there = Selection.nothingIn(match.field().component());
        if (match.field().home() instanceof Field.InNode node) {
            session.reveal(there.withNodes(Set.of(node.nodeId())));
        } else if (match.field().home() instanceof Field.InFrame frame) {
            session.reveal(there.withFrame(frame.index()));
        }
    }

    void replace(Match match) {
        session.apply(new Replace(List.of(match), replacement.get()));
    }

    /** Searches once more, as the list may lag behind the last key. */
    void replaceAll() {
        session.apply(new Replace(ProjectSearch.find(session.ports(), query()), replacement.get()));
    }

    private Query query() {
        return new Query(text.get(), matchCase.get(), wholeWord.get());
    }

    private void take(List<Match> found) {
        matches.set(found);
        long components = found.stream()
                .map(match -> match.field().component())
                .distinct()
                .count();
        summary.set(
                found.isEmpty()
                        ? ""
                        : "%,d %s in %,d %s"
                                .formatted(
                                        found.size(),
                                        found.size() == 1 ? "match" : "matches",
                                        components,
                                        components == 1 ? "component" : "components"));
    }
}
