package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import dev.soba.core.storage.AtomicFiles;
import dev.soba.core.storage.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code browser.json} in a backend's folder, with the layout of each table. Any state of it is tolerated. */
record LayoutFile(Path folder) {
    private static final int VERSION = 1;
    private static final JsonMapper JSON = new JsonMapper();

    ColumnLayout read(String table) {
        Fields file = stored();
        Fields layout = file.fields("tables").fields(table);
        if (layout.isEmpty() || isNewer(file)) {
            return ColumnLayout.NATURAL;
        }
        Map<String, Integer> widths = new HashMap<>();
        layout.fields("widths").forEach((field, width) -> widths.put(field, width.asInt()));
        return new ColumnLayout(texts(layout.get("order")), Set.copyOf(texts(layout.get("hidden"))), widths);
    }

    /** The file of a newer Soba is left as it is. */
    void write(String table, ColumnLayout layout) throws IOException {
        Fields file = stored();
        if (!isNewer(file)) {
            Fields next = file.with("version", Json.of(VERSION))
                    .update("tables", tables -> tables.with(table, JSON.<JsonNode>valueToTree(layout)));
            AtomicFiles.write(path(), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(next.toJson()));
        }
    }

    private static boolean isNewer(Fields file) {
        return file.get("version").asInt() > VERSION;
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private Fields stored() {
        try {
            return Fields.of(JSON.readTree(TextFiles.read(path())));
        } catch (IOException missingOrDamaged) {
            return Fields.EMPTY;
        }
    }

    private Path path() {
        return folder.resolve("browser.json");
    }
}
