package dev.soba.backend.dump;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import java.io.IOException;

/** The schema as {@code /api/_schema} lists it, and the records in their stored form. */
final class JsonDump {
    private static final int VERSION = 1;

    private JsonDump() {}

    static void write(Dump dump) throws IOException {
        JsonGenerator json = new ObjectMapper().createGenerator(dump.out()).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeNumberField("version", VERSION);
        json.writePOJOField("tables", SchemaJson.write(dump.tables()).path("tables"));
        if (dump.withRecords()) {
            json.writeObjectFieldStart("data");
            for (Table table : dump.tables()) {
                json.writeArrayFieldStart(table.name());
                dump.forEachRecord(table, record -> json.writeRawValue(record.toString()));
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.flush();
    }
}
