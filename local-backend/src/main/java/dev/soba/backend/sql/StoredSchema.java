package dev.soba.backend.sql;

import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The schema as the database holds it. Each transaction asks for its revision, so it gets the schema of its own snapshot even
 * while another changes it.
 */
public record StoredSchema(long revision, Schema schema) {
    public static final StoredSchema UNREAD = new StoredSchema(-1, Schema.EMPTY);

    /** This, if it is what the transaction sees. */
    public StoredSchema refreshed(Statements link) {
        long current = link.query(new Sql("SELECT revision FROM soba_schema"), row -> row.getLong(1))
                .get(0);
        if (current == revision) {
            return this;
        }
        String definition = link.query(new Sql("SELECT definition FROM soba_schema"), row -> row.getString(1))
                .get(0);
        Map<String, Table> tables = new LinkedHashMap<>();
        Rows.parse(definition)
                .path("tables")
                .valueStream()
                .map(SchemaJson::read)
                .forEach(table -> tables.put(table.name(), table));
        return new StoredSchema(current, new Schema(tables));
    }

    /** The revision is random, so that one from a restored copy or a rolled-back write is never mistaken for another. */
    public static StoredSchema save(Statements link, Schema schema) {
        long revision = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
        link.execute(new Sql("UPDATE soba_schema SET revision = ")
                .value(revision)
                .add(", definition = ")
                .value(SchemaJson.write(schema.tables().values())));
        return new StoredSchema(revision, schema);
    }
}
