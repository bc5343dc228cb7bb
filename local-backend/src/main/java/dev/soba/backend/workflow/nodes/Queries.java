package dev.soba.backend.workflow.nodes;

import dev.soba.backend.query.Query;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.workflow.script.ScriptSession;
import dev.soba.backend.workflow.services.RunRecords;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.nodes.Rule;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.backend.RecordNodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The nodes that ask about many records. */
final class Queries {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "DbCollection2", Find::new, "noodl.cloud.aggregate", Aggregate::new, "noodl.local.query", PlainQuery::new);
    private static final String FETCH = "storageFetch";

    private Queries() {}

    /** With no wire to Do, it asks whenever an input changes. */
    private abstract static class Question extends Action {
        Question(Place place) {
            super(place, FETCH, "fetched");
        }

        @Override
        protected void receive(String port, Object value) {
            if (!isWired(FETCH) && Values.truthy(plan.parameter("collectionName"))) {
                defer();
            }
        }

        final String table() {
            return Errand.table(text("collectionName"));
        }

        /** An object with the {@code filter} and the {@code sort}. */
        final Object selection() {
            if (text("storageFilterType").equals("json")) {
                return ScriptSession.of(run)
                        .filter(RecordNodes.filterScript(text("storageJSONFilter")), prefixed("storageFilterValue-"));
            }
            return Map.of(
                    "filter",
                    new Rule(input("visualFilter"), prefixed("qp-")).toFilter().orElse(Nothing.UNDEFINED),
                    "sort",
                    Rule.sortKeys(input("visualSort")));
        }
    }

    private static final class Find extends Question {
        private Runnable stopListening = () -> {};

        Find(Place place) {
            super(place);
            startWith("count", 0.0);
            startWith("isEmpty", true);
            startWith("isLive", false);
            startWith("liveState", "off");
        }

        /** Without Do, the result follows what this run writes. */
        @Override
        protected void start() {
            stopListening = context.records().listen(table -> {
                if ((flag("live") || !isWired(FETCH))
                        && Values.isSet(output("items"))
                        && table.equals(text("collectionName").strip())) {
                    await(
                            work(),
                            outputs -> {
                                if (!output("items").equals(outputs.get("items"))) {
                                    outputs.forEach(this::send);
                                }
                            },
                            this::report);
                }
            });
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {
            return new Errand(() -> {
                        Object selection = selection();
                        Query query = context.records()
                                .query(
                                        Values.member(selection, "filter"),
                                        Values.names(Values.member(selection, "sort")));
                        RunRecords.Found found = context.records()
                                .find(
                                        table(),
                                        flag("storageEnableLimit")
                                                ? query.page(
                                                        Math.max(0, (int) number("storageLimit")),
                                                        Math.max(0, (int) number("storageSkip")))
                                                : query,
                                        List.of(),
                                        List.of(),
                                        flag("storageEnableCount"));
                        Map<String, Object> outputs = new LinkedHashMap<>();
                        found.total().ifPresent(total -> outputs.put("storageTotalCount", (double) total));
                        outputs.put("items", found.records());
                        found.records().stream().findFirst().ifPresent(first -> outputs.put("firstItemId", first.id()));
                        outputs.put("count", (double) found.records().size());
                        outputs.put("isEmpty", found.records().isEmpty());
                        return outputs;
                    })
                    .start();
        }

        @Override
        protected void stop() {
            stopListening.run();
        }
    }

    private static final class Aggregate extends Question {
        Aggregate(Place place) {
            super(place);
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {
            return new Errand(() -> {
                        Map<String, Object> totals = new LinkedHashMap<>();
                        Values.names(input("aggregates")).forEach(name -> totals.put(name, totalOf(name)));
                        Map<String, Object> outputs = new LinkedHashMap<>();
                        context.records()
                                .aggregate(table(), totals, Values.member(selection(), "filter"))
                                .forEach((name, value) -> outputs.put("agg-" + name, value));
                        return outputs;
                    })
                    .start();
        }

        /** Without an operation, numbers give their average, and other fields their different values. */
        private Object totalOf(String name) {
            String field = Errand.required(text("aggprop-" + name), "No field is chosen for “%s”.".formatted(name));
            boolean isNumber = context.surroundings()
                    .data()
                    .store()
                    .read(snapshot -> snapshot.schema().table(table()))
                    .flatMap(table -> table.column(field))
                    .filter(column -> column.type() != ColumnType.NUMBER)
                    .isEmpty();
            return Map.of(flag("aggop-" + name) ? text("aggop-" + name) : isNumber ? "avg" : "distinct", field);
        }
    }

    private static final class PlainQuery extends Action {
        PlainQuery(Place place) {
            super(place, "fetch", "success");
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {
            return new Errand(() -> {
                        Object where = input("where") instanceof String text && !text.isBlank()
                                ? JsonValues.parseLiteral(text)
                                        .orElseThrow(() -> new NodeFailure("The filter is not valid JSON."))
                                : input("where");
                        Object filter = Values.isSet(Values.member(where, "rules"))
                                ? new Rule(where, Map.of()).toFilter().orElse(Nothing.UNDEFINED)
                                : Values.truthy(where) ? where : Nothing.UNDEFINED;
                        List<Model> found = context.records()
                                .find(
                                        Errand.table(text("collection")),
                                        context.records()
                                                .query(filter, List.of())
                                                .page(Math.max(0, (int) number("limit")), Math.max(0, (int)
                                                        number("skip"))),
                                        List.of(),
                                        List.of(),
                                        false)
                                .records();
                        return Map.of("results", found, "count", (double) found.size());
                    })
                    .start();
        }
    }
}
