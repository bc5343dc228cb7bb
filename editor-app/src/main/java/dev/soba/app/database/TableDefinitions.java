package dev.soba.app.database;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import dev.soba.core.json.Json;
import dev.soba.core.merge.JsonMerge;
import dev.soba.core.merge.Sides;
import dev.soba.core.project.BackendLink;
import dev.soba.core.project.Project;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The whole definitions of a backend's tables, with their rules and indexes, as a project keeps them for version control.
 * They stand in {@code backend.tables}, as the schema routes write them.
 */
record TableDefinitions(JsonNode tables) {
    private static final List<String> PATH = List.of(BackendLink.KEY, "tables");

    static TableDefinitions of(Project project) {
        return new TableDefinitions(project.extras().at(PATH));
    }

    static TableDefinitions of(List<Table> tables) {
        return new TableDefinitions(
                Json.array(tables.stream().map(SchemaJson::write).toList()));
    }

    /** Takes on what changed in the backend between two looks. What came from someone else, and the backend lacks, stays. */
    TableDefinitions following(Optional<TableDefinitions> before, TableDefinitions now) {
        return new TableDefinitions(JsonMerge.favouringMine(
                before.map(seen -> new Sides<>(seen.tables, now.tables, tables.isMissingNode() ? seen.tables : tables))
                        .orElse(new Sides<>(Json.MISSING, tables, now.tables))));
    }

    /** The tables that a backend lacks, or has in another form. */
    List<JsonNode> notIn(TableDefinitions backend) {
        return tables.valueStream()
                .filter(wanted -> backend.tables
                        .valueStream()
                        .noneMatch(
                                present -> present.path("name").equals(wanted.path("name")) && covers(present, wanted)))
                .toList();
    }

    TableDefinitions without(Collection<String> names) {
        return tables.isMissingNode()
                ? this
                : new TableDefinitions(Json.array(tables.valueStream()
                        .filter(table -> !names.contains(table.path("name").asText()))
                        .toList()));
    }

    Project storeIn(Project project) {
        return equals(of(project))
                ? project
                : project.withExtras(project.extras().withAt(PATH, tables));
    }

    private static boolean covers(JsonNode present, JsonNode wanted) {
        return (!wanted.has("rules") || wanted.get("rules").equals(present.get("rules")))
                && Stream.of("columns", "indexes")
                        .allMatch(part -> present.path(part)
                                .valueStream()
                                .toList()
                                .containsAll(wanted.path(part).valueStream().toList()));
    }
}
