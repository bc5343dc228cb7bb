package dev.soba.app.records;

import dev.soba.app.database.Errands;
import dev.soba.app.records.RecordSource.Page;
import dev.soba.app.rules.FilterViewModel;
import dev.soba.app.rules.StoredRules;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.LatestOnly;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The page of records that is on show: what was asked for, and what the backend last answered. */
final class PageViewModel {
    static final List<Integer> PAGE_SIZES = List.of(50, 200, 1000);

    private final RecordSource source;
    private final ObjectProperty<Request> request =
            new SimpleObjectProperty<>(new Request(Criteria.ALL, 0, PAGE_SIZES.get(0)));
    private final ObjectProperty<Shown> shown;
    private final ObjectProperty<OptionalLong> total = new SimpleObjectProperty<>(OptionalLong.empty());
    private final ObjectProperty<StoredRules> rules = new SimpleObjectProperty<>(StoredRules.NONE);
    private final StringProperty failure = new SimpleStringProperty("");
    private final LatestOnly<Answer> loading;
    private final LatestOnly<Count> counting;

    /** Records that were made here. They stay on show until the user asks for another page. */
    private final Set<String> kept = new LinkedHashSet<>();

    private final List<Runnable> waiting = new ArrayList<>();
    private boolean holdsRows;
    private boolean closed;

    record Request(Criteria criteria, int page, int size) {
        int skip() {
            return page * size;
        }
    }

    /**
     * What the grid shows.
     *
     * @param listed how many of the rows belong to the page, which the kept records follow
     */
    record Shown(
            Request request,
            Table table,
            List<Row> rows,
            int listed,
            boolean hasMore,
            Map<Link, String> titles,
            boolean isLoaded) {
        int indexOf(String id) {
            return IntStream.range(0, rows.size())
                    .filter(index -> rows.get(index).id().equals(id))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private record Answer(Request request, Page page, List<Runnable> waiters) {}

    private record Count(Criteria criteria, long records) {}

    PageViewModel(RecordSource source, Background background) {
        this.source = source;
        shown = new SimpleObjectProperty<>(
                new Shown(request.get(), Table.named(source.name()), List.of(), 0, false, Map.of(), false));
        loading = new LatestOnly<>(background, this::prepareLoad, this::take, this::fail);
        counting =
                new LatestOnly<>(background, this::prepareCount, this::take, cause -> total.set(OptionalLong.empty()));
    }

    ObservableValue<Request> requestProperty() {
        return request;
    }

    ObservableValue<Shown> shownProperty() {
        return shown;
    }

    Shown shown() {
        return shown.get();
    }

    Criteria criteria() {
        return request.get().criteria();
    }

    /** Empty until the matches are counted, which the page does not wait for. */
    ObservableValue<OptionalLong> totalProperty() {
        return total;
    }

    /** Why the records cannot be read, or an empty text. */
    ObservableValue<String> failureProperty() {
        return failure;
    }

    FilterViewModel filter() {
        return new FilterViewModel(rules, stored -> ask(criteria().withRules(stored)), false);
    }

    void search(String words) {
        if (!words.equals(criteria().search())) {
            ask(criteria().withSearch(words));
        }
    }

    void sortBy(Optional<Query.Order> order) {
        ask(criteria().withOrder(order));
    }

    /** Upward, then downward, then not at all. */
    void cycleSort(String field) {
        Optional<Query.Order> present =
                criteria().order().filter(order -> order.field().equals(field));
        sortBy(
                present.isEmpty()
                        ? Optional.of(Query.Order.by(field))
                        : present.filter(order -> !order.descending()).map(order -> Query.Order.by("-" + field)));
    }

    void showAll() {
        ask(criteria().unfiltered());
    }

    void showOnly(String id) {
        ask(criteria().withOnly(id));
    }

    void turnTo(int page) {
        ask(new Request(criteria(), Math.max(0, page), request.get().size()));
    }

    /** Known once the matches are counted. */
    int lastPage() {
        return (int) (Math.max(0, total.get().orElse(0) - 1) / request.get().size());
    }

    void resize(int size) {
        ask(new Request(criteria(), request.get().skip() / size, size));
    }

    void keep(Collection<String> ids) {
        kept.addAll(ids);
    }

    /** While a cell is being edited, rows take new values but neither move nor leave. */
    void holdRows(boolean holds) {
        boolean released = holdsRows && !holds;
        holdsRows = holds;
        if (released) {
            refresh();
        }
    }

    void refresh() {
        if (!closed) {
            loading.request();
        }
    }

    /** Runs the action once the grid shows a page that was read after this call. */
    void refreshThen(Runnable action) {
        waiting.add(action);
        refresh();
    }

    /** Whether a change to that table can alter what is on show. */
    boolean dependsOn(String table) {
        return table.equals(source.name())
                || shown().table().columns().stream()
                        .anyMatch(column -> column.target().equals(table));
    }

    void close() {
        closed = true;
    }

    private void ask(Criteria criteria) {
        if (!criteria.withOrder(Optional.empty()).equals(criteria().withOrder(Optional.empty()))) {
            total.set(OptionalLong.empty());
        }
        ask(new Request(criteria, 0, request.get().size()));
    }

    private void ask(Request next) {
        kept.clear();
        request.set(next);
        showRules();
        refresh();
    }

    private void showRules() {
        StoredRules present = new StoredRules(criteria().rules(), Filters.vocabularyOf(shown().table()));
        if (!present.equals(rules.get())) {
            rules.set(present);
        }
    }

    private Callable<Answer> prepareLoad() {
        Request asked = request.get();
        List<String> extras = List.copyOf(kept);
        List<Runnable> waiters = List.copyOf(waiting);
        return Errands.explained(
                () -> new Answer(asked, source.page(asked.criteria(), asked.skip(), asked.size(), extras), waiters));
    }

    private void take(Answer answer) {
        Request asked = answer.request();
        Page page = answer.page();
        if (closed || !asked.equals(request.get())) {
            return;
        }
        boolean holds = holdsRows && asked.equals(shown().request());
        if (page.rows().isEmpty() && asked.page() > 0 && !holds) {
            counting.request(); // The page has gone, and the count tells which is the last now.
            return;
        }
        Map<String, Row> rows = new LinkedHashMap<>();
        Map<Link, String> titles = new HashMap<>();
        if (holds) {
            shown().rows().forEach(row -> rows.put(row.id(), row));
            titles.putAll(shown().titles());
        }
        Stream.concat(page.rows().stream(), page.extras().stream()).forEach(row -> rows.put(row.id(), row));
        titles.putAll(page.titles());
        Shown next = new Shown(
                asked, page.table(), List.copyOf(rows.values()), page.rows().size(), page.hasMore(), titles, true);
        failure.set("");
        if (!next.equals(shown())) {
            shown.set(next);
            showRules();
        }
        if (page.hasMore() || page.rows().isEmpty()) {
            counting.request();
        } else {
            total.set(OptionalLong.of(asked.skip() + page.rows().size()));
        }
        answer.waiters().stream().filter(waiting::remove).toList().forEach(Runnable::run);
    }

    private void fail(String cause) {
        failure.set(cause);
        shown.set(new Shown(request.get(), shown().table(), List.of(), 0, false, Map.of(), true));
        total.set(OptionalLong.empty());
    }

    private Callable<Count> prepareCount() {
        Criteria asked = criteria();
        return Errands.explained(() -> new Count(asked, source.count(asked)));
    }

    private void take(Count count) {
        if (count.criteria().equals(criteria())) {
            total.set(OptionalLong.of(count.records()));
            if (request.get().page() > lastPage() && !holdsRows) {
                turnTo(lastPage());
            }
        }
    }
}
