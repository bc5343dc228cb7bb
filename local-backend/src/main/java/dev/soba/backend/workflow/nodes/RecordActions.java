package dev.soba.backend.workflow.nodes;

import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.RunRecords;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.nodes.PropertyNode;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import dev.soba.core.outside.OutsideBackends;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The nodes that read and change single records. */
final class RecordActions {
    static final Map<String, Function<Place, RunningNode>> ALL = Map.of(
            "DbModel2",
            Reader::new,
            "NewDbModelProperties",
            Create::new,
            "SetDbModelProperties",
            Update::new,
            "DeleteDbModelProperties",
            Delete::new,
            "AddDbModelRelation",
            place -> new Relate(place, true),
            "RemoveDbModelRelation",
            place -> new Relate(place, false));
    private static final String CLASS = "collectionName";

    private RecordActions() {}

    private static Model required(Optional<Model> record) {
        return record.orElseThrow(() -> new NodeFailure("No record Id has arrived."));
    }

    /** Shows what the run holds under an id. Only Fetch asks the database. */
    private static final class Reader extends PropertyNode {
        private boolean loading;

        Reader(Place place) {
            super(place);
            startWith(Action.LOADING, false);
        }

        @Override
        protected boolean waitsForFetch() {
            return false;
        }

        @Override
        protected void bound() {
            if (!isWired("fetch")) {
                pulse("fetched");
            }
        }

        @Override
        protected void trigger(String port) {
            if (port.equals("fetch")) {
                loading = true;
                defer();
            }
        }

        @Override
        protected void act() {
            super.act();
            if (loading) {
                loading = false;
                sendChange(Action.LOADING, true);
                await(
                        Errand.start(this::fetch),
                        record -> {
                            sendChange(Action.LOADING, false);
                            bind(Optional.of(record));
                            succeeded();
                            pulse("fetched");
                        },
                        cause -> {
                            sendChange(Action.LOADING, false);
                            report(cause);
                        });
            }
        }

        private CompletableFuture<Model> fetch() {
            RunRecords records = RunContext.of(run).records(text(OutsideBackends.CHOICE));
            String id = required(chosenModel()).id();
            return records.fetch(records.tableOf(id, text(CLASS)), id, List.of());
        }
    }

    private abstract static class Change extends Action {
        Change(Place place, String success) {
            super(place, "store", success);
        }

        abstract CompletableFuture<?> change(String table, Model record);

        @Override
        protected void receive(String port, Object value) {
            if (choosesModel(port)) {
                chosenModel().ifPresent(record -> send("id", record.id()));
            }
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {

            Model record = required(chosenModel());
            return Errand.done(change(records().tableOf(record.id(), text(CLASS)), record));
        }
    }

    private static final class Create extends Action {
        Create(Place place) {
            super(place, "store", "created");
        }

        @Override
        CompletableFuture<Map<String, Object>> work() {

            Object source = input("sourceObjectId");
            Map<String, Object> values = Values.members(
                    source instanceof String id && run.models().exists(id)
                            ? run.models().get(id)
                            : source);
            values.putAll(prefixed("prop-"));
            values.putAll(AccessRules.of(
                    input("accessControl"), prefixed("acl-"), context.launch().userId()));
            return records().create(Errand.table(text(CLASS)), values).thenApply(record -> Map.of("id", record.id()));
        }
    }

    private static final class Update extends Change {
        Update(Place place) {
            super(place, "stored");
        }

        @Override
        CompletableFuture<?> change(String table, Model record) {
            Map<String, Object> values =
                    Values.members(text("storeProperties").equals("all") ? record : Nothing.UNDEFINED);
            values.putAll(prefixed("prop-"));
            if (text("storeType").equals("local")) {
                record.setAll(values);
                return CompletableFuture.completedFuture(record);
            }
            values.putAll(AccessRules.of(
                    input("accessControl"), prefixed("acl-"), context.launch().userId()));
            return records().save(table, record.id(), values);
        }
    }

    private static final class Delete extends Change {
        Delete(Place place) {
            super(place, "deleted");
        }

        @Override
        CompletableFuture<?> change(String table, Model record) {
            return records().delete(table, record.id());
        }
    }

    private static final class Relate extends Change {
        private final boolean links;

        Relate(Place place, boolean links) {
            super(place, links ? "relationAdded" : "relationRemoved");
            this.links = links;
        }

        @Override
        CompletableFuture<?> change(String table, Model record) {
            Object target =
                    Values.isObject(input("targetId")) ? Values.member(input("targetId"), "id") : input("targetId");
            return records()
                    .relate(
                            table,
                            record.id(),
                            Errand.required(text("relationProperty"), "No relation is chosen."),
                            "",
                            Errand.required(Values.textOrEmpty(target), "No Target Record Id has arrived."),
                            links);
        }
    }
}
