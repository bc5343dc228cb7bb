package dev.soba.app.history;

import dev.soba.app.database.Errands;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.history.History;
import dev.soba.backend.history.RunFigures;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunSummary;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** The figures of each workflow over some time, in all and for each hour or day of it. */
final class FiguresViewModel {
    private final HistoryFeed feed;
    private final ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.DAY);
    private final ObjectProperty<Optional<List<Workflow>>> workflows = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty trouble = new SimpleStringProperty("");
    private final LatestOnly<List<Workflow>> reading;

    enum Span {
        DAY("24 hours", 24, ChronoUnit.HOURS, "EEE HH:00"),
        WEEK("7 days", 7, ChronoUnit.DAYS, "EEE d MMM"),
        MONTH("30 days", 30, ChronoUnit.DAYS, "d MMM");

        final String title;
        private final int count;
        private final ChronoUnit unit;
        private final DateTimeFormatter names;

        Span(String title, int count, ChronoUnit unit, String pattern) {
            this.title = title;
            this.count = count;
            this.unit = unit;
            names = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
        }

        /** The start of each slot, with its name. The last one is under way. */
        NavigableMap<Instant, String> slotsUpTo(ZonedDateTime now) {
            NavigableMap<Instant, String> slots = new TreeMap<>();
            for (int back = 0; back < count; back++) {
                ZonedDateTime start = now.truncatedTo(unit).minus(back, unit);
                slots.put(start.toInstant(), names.format(start));
            }
            return slots;
        }
    }

    /** The slots are in the order of time, by their names. */
    record Workflow(String name, RunFigures total, Map<String, RunFigures> slots) {}

    FiguresViewModel(HistoryFeed feed) {
        this.feed = feed;
        reading = new LatestOnly<>(
                feed.background(), this::prepare, read -> workflows.set(Optional.of(read)), trouble::set);
        span.subscribe((before, after) -> reading.request());
    }

    Subscription follow() {
        return feed.subscribe(reading::request);
    }

    ObjectProperty<Span> spanProperty() {
        return span;
    }

    /** The busiest comes first. Empty until the first reading. */
    ObservableValue<Optional<List<Workflow>>> workflowsProperty() {
        return workflows;
    }

    ObservableValue<String> troubleProperty() {
        return trouble;
    }

    private Callable<List<Workflow>> prepare() {
        Optional<History> history = feed.history();
        NavigableMap<Instant, String> slots = span.get().slotsUpTo(ZonedDateTime.now(ZoneId.systemDefault()));
        RunQuery query = RunQuery.ALL.between(RunSummary.idAt(slots.firstKey()), Long.MAX_VALUE);
        return Errands.explained(() -> figuresOf(
                history.map(present -> present.list(query, Integer.MAX_VALUE)).orElse(List.of()), slots));
    }

    static List<Workflow> figuresOf(List<RunSummary> runs, NavigableMap<Instant, String> slots) {
        List<Workflow> figures = new ArrayList<>();
        runs.stream().collect(Collectors.groupingBy(RunSummary::workflow)).forEach((name, own) -> {
            Map<String, List<RunSummary>> bySlot = own.stream()
                    .collect(Collectors.groupingBy(
                            run -> slots.floorEntry(run.started()).getValue()));
            Map<String, RunFigures> series = new LinkedHashMap<>();
            slots.values().forEach(slot -> series.put(slot, RunFigures.of(bySlot.getOrDefault(slot, List.of()))));
            figures.add(new Workflow(name, RunFigures.of(own), series));
        });
        return figures.stream()
                .filter(workflow -> workflow.total().runs() > 0)
                .sorted(Comparator.comparing(
                                (Workflow workflow) -> -workflow.total().runs())
                        .thenComparing(Workflow::name))
                .toList();
    }
}
