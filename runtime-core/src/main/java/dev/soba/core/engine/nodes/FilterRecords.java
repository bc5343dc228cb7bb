package dev.soba.core.engine.nodes;

import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Values;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Filters and sorts the records that a run already has. */
final class FilterRecords extends RunningNode {
    private List<Runnable> listening = List.of();

    FilterRecords(Place place) {
        super(place);
    }

    @Override
    protected void receive(String port, Object value) {
        if (!port.equals("filter")) {
            refresh();
        }
    }

    @Override
    protected void trigger(String port) {
        if (port.equals("filter")) {
            defer();
        }
    }

    private void refresh() {
        if (!isWired("filter")) {
            defer();
        }
    }

    @Override
    protected void act() {
        Values.list(input("items")).ifPresent(given -> {
            List<Model> items = given.stream().map(run.models()::from).toList();
            stop();
            listening = items.stream()
                    .map(item -> item.listen((name, value, old) -> refresh()))
                    .toList();
            List<Model> found = flag("enabled") ? select(items) : items;
            send("items", found);
            found.stream().findFirst().ifPresent(first -> send("firstItemId", first.id()));
            send("count", (double) found.size());
            pulse("modified");
        });
    }

    private List<Model> select(List<Model> items) {
        Rule rule = new Rule(input("visualFilter"), prefixed("fp-"));
        Stream<Model> matching = items.stream()
                .filter(item -> rule.holds(name -> fieldOf(item, name)).orElse(true));
        Stream<Model> found = Rule.sortKeys(input("visualSorting")).stream()
                .map(FilterRecords::by)
                .reduce(Comparator::thenComparing)
                .map(matching::sorted)
                .orElse(matching);
        return (flag("filterEnableLimit")
                        ? found.skip(Math.max(0, (long) number("filterSkip")))
                                .limit(Math.max(0, (long) number("filterLimit")))
                        : found)
                .toList();
    }

    /** Empty fields come first. */
    private static Comparator<Model> by(String key) {
        String name = key.replaceFirst("^-", "");
        Comparator<Model> rising = Comparator.comparing(
                item -> fieldOf(item, name), Comparator.comparing(Values::isSet).thenComparing((one, other) ->
                        (int) Math.signum(Rule.compare(one, other))));
        return key.startsWith("-") ? rising.reversed() : rising;
    }

    private static Object fieldOf(Model record, String name) {
        return name.equals("objectId") ? record.id() : record.get(name);
    }

    @Override
    protected void stop() {
        listening.forEach(Runnable::run);
    }
}
