package dev.soba.core.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders the members of a merged list. Each pair stands as the side that changed it has it, and what only one side has
 * follows its neighbour there.
 *
 * @param mine the order if my side has its way
 * @param theirs the same list, unless the sides' orders contradict each other
 */
record OrderMerge(List<String> mine, List<String> theirs) {
    /** Takes lists without repeats. A member that neither side lists comes last. */
    static OrderMerge of(Sides<List<String>> lists, Set<String> members) {
        Optional<List<String>> untouched = Optional.of(lists.base())
                .filter(base -> base.equals(lists.mine())
                        && base.equals(lists.theirs())
                        && base.size() == members.size()
                        && members.containsAll(base));
        return untouched.map(order -> new OrderMerge(order, order)).orElseGet(() -> ofChanged(lists, members));
    }

    private static OrderMerge ofChanged(Sides<List<String>> lists, Set<String> members) {
        Set<String> common = new HashSet<>(members);
        lists.stream().forEach(list -> common.retainAll(new HashSet<>(list)));
        Sides<List<String>> orders =
                lists.map(list -> list.stream().filter(common::contains).toList());
        Map<String, List<List<String>>> runs = new HashMap<>();
        Stream.of(lists.mine(), lists.theirs()).forEach(list -> addRuns(list, members, common, runs));
        // By their content, so that it does not matter who merges.
        runs.values().forEach(some -> some.sort(Comparator.comparing(run -> String.join("\n", run))));
        return orders.agreed()
                .or(() -> byPairs(orders))
                .map(order -> complete(order, runs, members))
                .map(order -> new OrderMerge(order, order))
                .orElseGet(() -> new OrderMerge(
                        complete(orders.mine(), runs, members), complete(orders.theirs(), runs, members)));
    }

    boolean clashes() {
        return !mine.equals(theirs);
    }

    /** Gathers the stretches of new members by the common one that they follow. The start of the list is the empty name. */
    private static void addRuns(
            List<String> list, Set<String> members, Set<String> common, Map<String, List<List<String>>> runs) {
        String anchor = "";
        List<String> run = null;
        for (String member : list) {
            if (common.contains(member)) {
                anchor = "after " + member;
                run = null;
            } else if (members.contains(member)) {
                if (run == null) {
                    run = new ArrayList<>();
                    runs.computeIfAbsent(anchor, any -> new ArrayList<>()).add(run);
                }
                run.add(member);
            }
        }
    }

    private static List<String> complete(
            List<String> order, Map<String, List<List<String>>> runs, Set<String> members) {
        Set<String> all = new LinkedHashSet<>();
        runs.getOrDefault("", List.of()).forEach(all::addAll);
        for (String member : order) {
            all.add(member);
            runs.getOrDefault("after " + member, List.of()).forEach(all::addAll);
        }
        all.addAll(members);
        return List.copyOf(all);
    }

    /** The pairs make one order exactly if no two members have equally many before them. */
    private static Optional<List<String>> byPairs(Sides<List<String>> orders) {
        List<String> base = orders.base();
        int[] mine = placesOf(base, orders.mine());
        int[] theirs = placesOf(base, orders.theirs());
        int[] places = new int[base.size()];
        for (int first = 0; first < places.length; first++) {
            for (int second = first + 1; second < places.length; second++) {
                places[mine[first] > mine[second] || theirs[first] > theirs[second] ? first : second]++;
            }
        }
        if (IntStream.of(places).distinct().count() < places.length) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> places[index]))
                .map(base::get)
                .toList());
    }

    private static int[] placesOf(List<String> members, List<String> order) {
        Map<String, Integer> places = new HashMap<>();
        order.forEach(member -> places.put(member, places.size()));
        return members.stream()
                .mapToInt(member -> places.getOrDefault(member, 0))
                .toArray();
    }
}
