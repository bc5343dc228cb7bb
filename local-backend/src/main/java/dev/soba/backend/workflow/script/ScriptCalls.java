package dev.soba.backend.workflow.script;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.auth.Accounts;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.workflow.services.RecordSource.Paging;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.RunRecords;
import dev.soba.backend.workflow.services.Web;
import dev.soba.backend.workflow.services.WebMessage;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/** The calls of the script API that give a promise. */
record ScriptCalls(RunContext context, Models models, List<Object> arguments) {
    /** Followed by the choice of backend, a dot, and the function. */
    private static final String RECORDS = "Records:";

    CompletableFuture<Object> start(String name) {
        return switch (name) {
            case "fetch" -> fetch();
            case "CloudFunctions.run" ->
                context.running(text(0), "")
                        .call(text(0), Values.members(argument(1)))
                        .thenApply(JsonValues::read);
            default ->
                name.startsWith(RECORDS)
                        ? onRecords(
                                        context.records(name.substring(RECORDS.length(), name.lastIndexOf('.'))),
                                        name.substring(name.lastIndexOf('.') + 1))
                                .thenApply(Object.class::cast)
                        : CompletableFuture.completedFuture(onOthers(name));
        };
    }

    private Object argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Nothing.UNDEFINED;
    }

    private String text(int index) {
        return Values.textOrEmpty(argument(index));
    }

    private Object option(int index, String name) {
        return Values.member(argument(index), name);
    }

    private CompletableFuture<Object> fetch() {
        CompletableFuture<Web.Reply> request = context.surroundings()
                .web()
                .send(new WebMessage(
                        text(1),
                        text(0),
                        WebMessage.headersOf(Values.members(argument(2))),
                        WebMessage.bytesOf(argument(3))));
        CompletableFuture<Object> result = request.thenApply(reply -> Map.of(
                "status",
                (double) reply.status(),
                "url",
                reply.address(),
                "headers",
                reply.headers(),
                "text",
                reply.text(),
                "latin1",
                new String(reply.body(), StandardCharsets.ISO_8859_1)));
        CompletableFuture<?> unused = result.whenComplete((value, failure) -> request.cancel(true));
        return result;
    }

    private CompletableFuture<?> onRecords(RunRecords records, String name) {
        return switch (name) {
            case "query" -> query(records);
            case "count" ->
                records.find(text(0), argument(1), Paging.of(0, 0, true))
                        .thenApply(found -> (double) found.total().orElse(0));
            case "createMany" -> records.createMany(text(0), items(1));
            case "updateMany" -> records.updateMany(text(0), ids(1), Values.members(argument(2)));
            case "deleteMany" -> records.deleteMany(text(0), ids(1));
            case "distinct" -> records.distinct(text(0), text(1), argument(2));
            case "aggregate" -> records.aggregate(text(0), Values.members(argument(1)), argument(2));
            case "fetch" -> records.fetch(tableIn(records, 1), idOf(argument(0)), Values.names(option(1, "include")));
            case "create" -> records.create(text(0), withAcl(argument(1)));
            case "save" ->
                records.save(
                        tableIn(records, 2),
                        idOf(argument(0)),
                        withAcl(Values.isSet(argument(1)) ? argument(1) : models.get(idOf(argument(0)))));
            case "increment" -> records.increment(tableIn(records, 2), idOf(argument(0)), Values.members(argument(1)));
            case "delete" -> records.delete(tableIn(records, 1), idOf(argument(0)));
            default -> {
                String id = idOf(either("record", "recordId"));
                yield records.relate(
                        records.tableOf(id, Values.textOrEmpty(option(0, "className"))),
                        id,
                        Values.textOrEmpty(option(0, "key")),
                        Values.textOrEmpty(option(0, "targetClassName")),
                        idOf(either("targetRecord", "targetRecordId")),
                        name.equals("addRelation"));
            }
        };
    }

    private CompletableFuture<Object> query(RunRecords records) {
        boolean counts = Values.truthy(option(2, "count"));
        Paging paging = new Paging(
                Values.names(option(2, "sort")),
                Values.isSet(option(2, "limit")) ? OptionalInt.of(wholeNumber("limit")) : OptionalInt.empty(),
                wholeNumber("skip"),
                Values.names(option(2, "include")),
                Values.names(option(2, "select")),
                counts);
        return records.find(
                        text(0),
                        records.searching(text(0), argument(1), Values.textOrEmpty(option(2, "search"))),
                        paging)
                .thenApply(found -> counts
                        ? Map.of("results", found.records(), "count", (double)
                                found.total().orElse(0))
                        : found.records());
    }

    private int wholeNumber(String option) {
        return Math.max(0, (int) Values.number(option(2, option)));
    }

    private List<Object> items(int index) {
        return Values.list(argument(index)).orElseThrow(() -> new NodeFailure("Give a list of records."));
    }

    private List<String> ids(int index) {
        return items(index).stream().map(ScriptCalls::idOf).toList();
    }

    private Object either(String name, String otherName) {
        return Values.isSet(option(0, name)) ? option(0, name) : option(0, otherName);
    }

    private static String idOf(Object recordOrId) {
        Object id = Values.isObject(recordOrId) ? Values.member(recordOrId, "id") : recordOrId;
        if (!Values.truthy(id)) {
            throw new NodeFailure("Give a record or its id.");
        }
        return Values.text(id);
    }

    /** The options name the class, or are its name. */
    private String tableIn(RunRecords records, int options) {
        return records.tableOf(
                idOf(argument(0)),
                argument(options) instanceof String name ? name : Values.textOrEmpty(option(options, "className")));
    }

    private Map<String, Object> withAcl(Object values) {
        Map<String, Object> fields = Values.members(values);
        if (Values.isSet(option(2, "acl"))) {
            fields.put(Managed.ACL, option(2, "acl"));
        }
        return fields;
    }

    private Object onOthers(String name) {
        BackendData data = context.surroundings().data();
        Accounts accounts = data.accounts();
        return switch (name) {
            case "Users.logIn" ->
                withToken(accounts.impersonate(
                        argument(0) instanceof String user
                                ? verified(user, text(1))
                                : verified(
                                        Values.textOrEmpty(option(0, "username")),
                                        Values.textOrEmpty(option(0, "password")))));
            case "Users.impersonate" -> withToken(accounts.impersonate(accounts.userNamed(text(0))));
            case "Users.signUp" -> {
                Map<String, Object> values = Values.members(option(0, "properties"));
                values.putAll(Values.members(argument(0)));
                values.remove("properties");
                yield withToken(accounts.signUp(
                        Caller.ADMIN, (ObjectNode) context.ownRecords().write(values)));
            }
            case "Files.delete" -> {
                data.uploads().delete(text(0));
                yield Nothing.UNDEFINED;
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Failed tries count by the name, as all come from the same place. */
    private String verified(String name, String password) {
        return context.surroundings()
                .data()
                .accounts()
                .verify(name, password, "workflow " + name.strip().toLowerCase(Locale.ROOT));
    }

    /** A plain object, so that the token can never be saved with the record. */
    private Object withToken(Accounts.LoggedIn session) {
        Map<String, Object> user = Values.members(context.ownRecords()
                .fetch(SystemTables.USER, session.userId(), List.of())
                .join());
        user.putAll(Map.of(
                "id",
                session.userId(),
                Managed.ID,
                session.userId(),
                "sessionToken",
                context.hidden(session.sessionToken())));
        return user;
    }
}
