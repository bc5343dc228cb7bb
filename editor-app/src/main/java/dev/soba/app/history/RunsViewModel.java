package dev.soba.app.history;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunSummary;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The list of runs, a page at a time. A page starts at an id, so that any page costs the same and new runs shift only the first. */
final class RunsViewModel {
    static final int PAGE_SIZE = 50;

    private final HistoryFeed feed;
    private final ObjectProperty<RunFilter> filter = new SimpleObjectProperty<>(RunFilter.NONE);
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.UNREAD);
    private final StringProperty trouble = new SimpleStringProperty("");
    private final Deque<Long> pageStarts = new ArrayDeque<>();
    private final LatestOnly<Page> reading;

    /** The number counts from 1, and is 0 while nothing has been read. */
    record Page(List<RunSummary> runs, int number, boolean hasOlder, boolean isRecording) {
        static final Page UNREAD = new Page(List.of(), 0, false, true);
    }

    RunsViewModel(HistoryFeed feed) {
        this.feed = feed;
        reading = new LatestOnly<>(feed.background(), this::prepare, this::show, trouble::set);
        filter.subscribe((before, after) -> showNewest());
    }

    ObjectProperty<RunFilter> filterProperty() {
        return filter;
    }

    ObservableValue<Page> pageProperty() {
        return page;
    }

    ObservableValue<String> troubleProperty() {
        return trouble;
    }

    void refresh() {
        reading.request();
    }

    void showNewest() {
        pageStarts.clear();
        refresh();
    }

    void showNewer() {
        pageStarts.poll();
        refresh();
    }

    void showOlder() {
        if (page.get().hasOlder() && page.get().number() == pageStarts.size() + 1) {
            pageStarts.push(page.get().runs().get(PAGE_SIZE - 1).id());
            refresh();
        }
    }

    /** The runs that match now, on all pages. Those that start later are not among them. */
    RunQuery matching() {
        return filter.get().queryBefore(RunSummary.idAt(Instant.now().plusMillis(1)));
    }

    void delete(RunQuery runs) {
        feed.history()
                .ifPresent(history -> feed.background()
                        .run(
                                Errands.explained(Executors.callable(() -> history.delete(runs), true)),
                                done -> refresh(),
                                trouble::set));
    }

    private Callable<Page> prepare() {
        Optional<History> history = feed.history();
        RunQuery query = filter.get().queryBefore(Objects.requireNonNullElse(pageStarts.peek(), Long.MAX_VALUE));
        int number = pageStarts.size() + 1;
        return Errands.explained(() -> history.map(present -> {
                    List<RunSummary> runs = present.list(query, PAGE_SIZE + 1);
                    return new Page(
                            runs.stream().limit(PAGE_SIZE).toList(), number, runs.size() > PAGE_SIZE, present.isOn());
                })
                .orElse(Page.UNREAD));
    }

    private void show(Page read) {
        trouble.set("");
        if (read.runs().isEmpty() && !pageStarts.isEmpty()) {
            showNewest();
        } else {
            page.set(read);
        }
    }
}
