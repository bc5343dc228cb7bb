package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Store;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Named values that the admin sets and every app can read, unless they are marked for the admin alone. */
public record AppConfig(Store store, Clock clock) {
    private static final String PARAMS = "params";
    private static final String ADMIN_ONLY = "masterKeyOnly";
    private static final String ID = "config";

    public static final Table TABLE =
            Table.named("_Config", Column.of(PARAMS, ColumnType.OBJECT), Column.of(ADMIN_ONLY, ColumnType.OBJECT));

    /** {@code params}, and for the admin also {@code masterKeyOnly}. */
    public ObjectNode read(Caller caller) {
        ObjectNode config = store.read(snapshot -> sections(snapshot.get(TABLE.name(), ID)));
        if (!caller.admin()) {
            config.remove(ADMIN_ONLY).forEachEntry((name, hidden) -> {
                if (hidden.booleanValue()) {
                    config.withObjectProperty(PARAMS).remove(name);
                }
            });
        }
        return config;
    }

    /** Takes the same two keys. Values that are not named stay, and {@code {"__op": "Delete"}} removes one. */
    public void update(JsonNode changes) {
        store.change(transaction -> {
            Optional<ObjectNode> stored = transaction.get(TABLE.name(), ID);
            ObjectNode config = sections(stored);
            ObjectNode params = config.withObjectProperty(PARAMS);
            ObjectNode adminOnly = config.withObjectProperty(ADMIN_ONLY);
            changes.path(ADMIN_ONLY).forEachEntry((name, hidden) -> adminOnly.put(name, hidden.asBoolean()));
            changes.path(PARAMS).forEachEntry((name, value) -> {
                JsonNode result = FieldOperations.apply(new FieldPath(name, List.of()), params.path(name), value);
                if (result.isMissingNode()) {
                    params.remove(name);
                    adminOnly.remove(name);
                } else {
                    params.set(name, result);
                }
            });
            stored.ifPresentOrElse(
                    record -> transaction.update(TABLE.name(), record, config),
                    () -> transaction.insert(
                            TABLE.name(), Managed.newRecord(ID, clock.instant()).setAll(config)));
        });
    }

    private static ObjectNode sections(Optional<ObjectNode> stored) {
        ObjectNode config = JsonNodeFactory.instance.objectNode();
        for (String section : List.of(PARAMS, ADMIN_ONLY)) {
            ObjectNode values = config.putObject(section);
            stored.ifPresent(record -> record.path(section).forEachEntry(values::set));
        }
        return config;
    }
}
