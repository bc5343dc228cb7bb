package dev.soba.backend.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.backup.Backups;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.dump.DumpFormat;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Parameters;
import dev.soba.backend.http.Reception;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Schema, export, backups and outbox. Each needs the admin key. */
public record AdminRoutes(BackendData data, Reception reception) {
    public void addTo(RoutesConfig routes) {
        routes.get(
                "/api/_schema",
                guarded(call ->
                        Bodies.answer(call, SchemaJson.write(data.tables().all()))));
        routes.post("/api/_schema", guarded(this::mergeSchema));
        routes.delete("/api/_schema/{table}", guarded(this::dropTable));
        routes.get("/api/_export", guarded(this::export));
        routes.get("/api/_backup", guarded(this::listBackups));
        routes.post("/api/_backup", guarded(this::backUp));
        routes.get("/api/_backup/{name}", guarded(this::download));
        routes.post("/api/_backup/{name}/restore", guarded(this::restore));
        routes.get("/api/_outbox", guarded(this::listMails));
    }

    private Handler guarded(Handler handler) {
        return call -> {
            reception.requireAdmin(call);
            handler.handle(call);
        };
    }

    /** Takes a {@code table}, with or without a {@code column} to add, or {@code tables} as the schema lists them. */
    private void mergeSchema(Context call) {
        ObjectNode body = Bodies.object(call);
        Map<String, UnaryOperator<Table>> changes = new LinkedHashMap<>();
        for (JsonNode given : body.has("tables") ? body.path("tables") : List.of(body.path("table"))) {
            ObjectNode table = given.isTextual()
                    ? Bodies.with("name", given)
                    : given.isObject() ? given.deepCopy() : body.objectNode();
            if (!table.path("name").isTextual()) {
                throw Reason.INVALID_REQUEST.because(
                        "The body needs a table, such as {\"table\": {\"name\": \"Tasks\", \"columns\": []}}.");
            }
            body.optional("column").ifPresent(table.putArray("added")::add);
            JsonNode added = Bodies.with("columns", table.path("added"));
            changes.put(
                    table.path("name").asText(), present -> SchemaJson.merge(SchemaJson.merge(present, table), added));
        }
        data.tables().merge(changes);
        Bodies.answer(call, Bodies.success());
    }

    private void dropTable(Context call) {
        data.tables().drop(call.pathParam("table"));
        Bodies.answer(call, Bodies.success());
    }

    private void export(Context call) throws IOException {
        Parameters parameters = Parameters.of(call, Dialect.PLAIN);
        DumpFormat format = DumpFormat.withId(parameters.text("format").orElse("json"));
        boolean withRecords = parameters.flag("includeData");
        call.contentType(format.extension(withRecords).equals("json") ? ContentType.JSON : "text/plain; charset=utf-8");
        format.write(data, withRecords, new OutputStreamWriter(call.outputStream(), StandardCharsets.UTF_8));
    }

    private void listBackups(Context call) {
        Bodies.answer(
                call,
                Bodies.results(data.backups().list().stream()
                        .map(AdminRoutes::describe)
                        .toList()));
    }

    private void backUp(Context call) {
        Bodies.answer(call.status(HttpStatus.CREATED), describe(data.backups().create()));
    }

    private void download(Context call) throws IOException {
        call.contentType(ContentType.APPLICATION_ZIP).result(Files.newInputStream(backupOf(call)));
    }

    private void restore(Context call) {
        Bodies.answer(
                call, Bodies.success().set("previous", describe(data.backups().restore(backupOf(call)))));
    }

    private Path backupOf(Context call) {
        return data.backups().named(call.pathParam("name")).file();
    }

    private static JsonNode describe(Backups.Backup backup) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("name", backup.name())
                .put("time", Times.format(backup.time()))
                .put("bytes", backup.bytes());
    }

    private void listMails(Context call) {
        Bodies.answer(
                call,
                Bodies.results(data.outbox().latest().stream()
                        .map(entry -> JsonNodeFactory.instance
                                .objectNode()
                                .put("to", entry.mail().to())
                                .put("subject", entry.mail().subject())
                                .put("text", entry.mail().text())
                                .put("time", Times.format(entry.time()))
                                .put("failure", entry.failure().orElse(null)))
                        .toList()));
    }
}
