package dev.soba.backend.transfer;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The schema, and on request all records, as one JSON document. It streams, and shows a single moment. */
public final class JsonExport {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private JsonExport() {}

    public static void write(Store store, boolean withRecords, OutputStream out) {
        store.read(snapshot -> {
            List<Table> tables = snapshot.schema().visible().stream()
                    .filter(table -> !table.name().equals(SystemTables.SESSION))
                    .toList();
            try (JsonGenerator json =
                    JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)) {
                json.writeStartObject();
                json.writeNumberField("version", VERSION);
                json.writePOJOField("tables", SchemaJson.write(tables).path("tables"));
                if (withRecords) {
                    json.writeObjectFieldStart("data");
                    for (Table table : tables) {
                        writeRecords(snapshot, table, json);
                    }
                    json.writeEndObject();
                }
                json.writeEndObject();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return tables;
        });
    }

    private static void writeRecords(Snapshot snapshot, Table table, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(table.name());
        snapshot.forEach(table.name(), Query.where(Filter.EVERYTHING), record -> {
            table.columns().stream()
                    .filter(column -> column.type() == ColumnType.RELATION)
                    .forEach(column -> snapshot.related(table.name(), column.name(), Managed.idOf(record))
                            .forEach(record.putArray(column.name())::add));
            try {
                json.writeTree(record);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        json.writeEndArray();
    }
}
