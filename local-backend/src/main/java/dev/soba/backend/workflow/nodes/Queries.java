package dev.soba.backend.workflow.nodes;

import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.workflow.script.ScriptSession;
import dev.soba.backend.workflow.services.RecordSource.Found;
import dev.soba.backend.workflow.services.RecordSource.Paging;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.nodes.Rule;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import dev.soba.core.nodes.backend.RecordNodes;
import dev.soba.core.outside.OutsideBackends;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
            stopListening = context.records(Values.textOrEmpty(plan.parameter(OutsideBackends.CHOICE)))
                    .listen(table -> {
                        if ((flag("live") || !isWired(FETCH))
                                && Values.isSet(output("items"))
                                && table.equals(text("collectionName").strip())) {
                            await(
                                    Errand.start(this::work),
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

            Object selection = selection();
            boolean isLimited = flag("storageEnableLimit");
            Paging paging = new Paging(
                    Values.names(Values.member(selection, "sort")),
                    isLimited ? OptionalInt.of(wholeNumber("storageLimit")) : OptionalInt.empty(),
                    isLimited ? wholeNumber("storageSkip") : 0,
                    Values.names(input("include")),
                    List.of(),
                    flag("storageEnableCount"));
            Object filter = records().searching(table(), Values.member(selection, "filter"), text("search"));
            return records().find(table(), filter, paging).thenApply(Find::outputsOf);
        }

        private static Map<String, Object> outputsOf(Found<Model> found) {
            Map<String, Object> outputs = new LinkedHashMap<>();
            found.total().ifPresent(total -> outputs.put("storageTotalCount", (double) total));
            outputs.put("items", found.records());
            found.records().stream().findFirst().ifPresent(first -> outputs.put("firstItemId", first.id()));
            outputs.put("count", (double) found.records().size());
            outputs.put("isEmpty", found.records().isEmpty());
            return outputs;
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

            Map<String, Object> totals = new LinkedHashMap<>();
            Values.names(input("aggregates")).forEach(name -> totals.put(name, totalOf(name)));
            return records()
                    .aggregate(table(), totals, Values.member(selection(), "filter"))
                    .thenApply(results -> {
                        Map<String, Object> outputs = new LinkedHashMap<>();
                        results.forEach((name, value) -> outputs.put("agg-" + name, value));
                        return outputs;
                    });
        }

        /** Without an operation, numbers give their average, and other fields their different values. */
        private Object totalOf(String name) {
            String field = Errand.required(text("aggprop-" + name), "No field is chosen for “%s”.".formatted(name));
            boolean isNumber = !records().equals(context.ownRecords())
                    ? records().typeOf(table(), field).orElse("Number").equals("Number")
                    : context.surroundings()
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

            Object where = input("where") instanceof String text && !text.isBlank()
                    ? JsonValues.parseLiteral(text).orElseThrow(() -> new NodeFailure("The filter is not valid JSON."))
                    : input("where");
            Object filter = Values.isSet(Values.member(where, "rules"))
                    ? new Rule(where, Map.of()).toFilter().orElse(Nothing.UNDEFINED)
                    : Values.truthy(where) ? where : Nothing.UNDEFINED;
            return context.ownRecords()
                    .find(
                            Errand.table(text("collection")),
                            filter,
                            Paging.of(wholeNumber("limit"), wholeNumber("skip"), false))
                    .thenApply(found -> Map.of("results", found.records(), "count", (double)
                            found.records().size()));
        }
    }
}
