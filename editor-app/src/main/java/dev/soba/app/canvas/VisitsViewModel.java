package dev.soba.app.canvas;

import dev.soba.app.session.EditorSession;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The components that were open before and after the present one, as in a browser. */
final class VisitsViewModel {
    private final EditorSession session;
    private final List<String> visits = new ArrayList<>();
    private final BooleanProperty canGoBack = new SimpleBooleanProperty();
    private final BooleanProperty canGoForward = new SimpleBooleanProperty();
    private int present = -1;

    VisitsViewModel(EditorSession session) {
        this.session = session;
        session.stateProperty().subscribe(state -> follow(state.selection().component()));
    }

    ObservableValue<Boolean> canGoBack() {
        return canGoBack;
    }

    ObservableValue<Boolean> canGoForward() {
        return canGoForward;
    }

    /** Goes back with -1, and forward with 1. */
    void go(int direction) {
        next(direction).ifPresent(index -> {
            present = index;
            session.open(visits.get(index));
        });
    }

    private void follow(String component) {
        if (present < 0 || !visits.get(present).equals(component)) {
            visits.subList(++present, visits.size()).clear();
            visits.add(component);
        }
        canGoBack.set(next(-1).isPresent());
        canGoForward.set(next(1).isPresent());
    }

    /** Components that are gone are passed over. */
    private OptionalInt next(int direction) {
        return IntStream.iterate(
                        present + direction, index -> index >= 0 && index < visits.size(), index -> index + direction)
                .filter(index -> !visits.get(index).equals(visits.get(present))
                        && session.project().component(visits.get(index)).isPresent())
                .findFirst();
    }
}
