package dev.soba.core.outside;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;

/** Writes the {@code OutsideSpec} of {@code engine/spec.ts}, which is all that an adapter knows of its backend. */
public final class AdapterSpec {
    private AdapterSpec() {}

    /** Only the active backend's records go without its id in theirs. */
    public static ObjectNode of(OutsideBackend backend, OutsideBackends all, Predicate<String> hasTable) {
        ObjectNode spec = JsonNodeFactory.instance
                .objectNode()
                .put("name", backend.name())
                .put("adapter", backend.kind().shortName())
                .put("url", backend.url())
                .put("prefix", prefixOf(backend, all));
        spec.set("options", backend.options().toJson());
        ObjectNode auth =
                spec.putObject("auth").put("method", backend.authMethod().id());
        backend.auth().only(List.of("header", "from", "oauth")).forEach(auth::set);
        backend.key().filter(key -> SecretKeys.recogniseIn(backend).isEmpty()).ifPresent(key -> auth.put("key", key));
        ObjectNode tables = spec.putObject("tables");
        backend.schema().tables().stream()
                .filter(table -> hasTable.test(table.name()))
                .forEach(table -> describe(table, tables.putObject(table.name())));
        return spec;
    }

    private static String prefixOf(OutsideBackend backend, OutsideBackends all) {
        return all.resolve(OutsideBackends.ACTIVE).equals(backend.id()) ? "" : backend.id() + "/";
    }

    private static void describe(OutsideTable table, ObjectNode model) {
        ObjectNode fields = model.put("key", table.primaryKey()).putObject("fields");
        for (OutsideField field : table.fields()) {
            ObjectNode described =
                    fields.putObject(field.name()).put("type", field.kind().id());
            field.fields().only(List.of("required", "readOnly")).forEach(described::set);
            field.fields().text("nativeType").ifPresent(type -> described.put("native", type));
            field.relationTarget().ifPresent(target -> described.put("target", target));
        }
        table.aliases()
                .forEach((alias, field) -> model.withObjectProperty("aliases").put(alias, field));
        table.extras().only(List.of("operations")).forEach(model::set);
    }
}
