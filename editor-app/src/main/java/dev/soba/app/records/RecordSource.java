package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one table for the browser. Any call may be slow, so none belongs on the JavaFX thread. */
record RecordSource(BackendData data, String name, ZoneId zone) {
    /** How many of a relation's records a cell names. */
    static final int NAMED_LINKS = 3;

    static final int MOST_CHOICES = 50;

    /**
     * Records of one moment.
     *
     * @param extras the records that were asked for by id
     * @param titles what the linked records are called, as far as they exist
     */
    record Page(Table table, List<Row> rows, boolean hasMore, List<Row> extras, Map<Link, String> titles) {}

    record Choice(String id, String title) {}

    Table table() {
        return data.tables().get(name);
    }

    Page page(Criteria criteria, int skip, int size, List<String> extraIds) {
        Query query = bound(criteria).page(size + 1, skip);
        return data.store().read(snapshot -> {
            Table table = snapshot.schema().require(name);
            List<ObjectNode> found = snapshot.find(name, query);
            List<Row> rows = found.stream()
                    .limit(size)
                    .map(record -> rowOf(snapshot, table, record))
                    .toList();
            List<Row> extras = extraIds.stream()
                    .flatMap(id -> snapshot.get(name, id).stream())
                    .map(record -> rowOf(snapshot, table, record))
                    .toList();
            Map<Link, String> titles = new HashMap<>();
            Stream.concat(rows.stream(), extras.stream())
                    .flatMap(row -> linksIn(table, row))
                    .distinct()
                    .forEach(link -> titleOf(snapshot, link).ifPresent(title -> titles.put(link, title)));
            return new Page(table, rows, found.size() > size, extras, titles);
        });
    }

    List<String> ids(Criteria criteria, int skip, int limit) {
        Query query = bound(criteria).page(limit, skip);
        List<String> ids = new ArrayList<>();
        return data.store().read(snapshot -> {
            snapshot.forEach(name, query, record -> ids.add(Managed.idOf(record)));
            return ids;
        });
    }

    List<String> existing(List<String> ids) {
        return data.store()
                .read(snapshot -> ids.stream()
                        .filter(id -> snapshot.get(name, id).isPresent())
                        .toList());
    }

    long count(Criteria criteria) {
        return data.records()
                .count(Caller.ADMIN, name, criteria.queryOn(table(), zone).filter());
    }

    /** The first records of a linked table that match the words. Without words, the chosen ones lead. */
    List<Choice> choices(String target, String words, List<String> chosen) {
        return data.store().read(snapshot -> {
            Stream<Choice> held = chosen.stream()
                    .filter(id -> words.isBlank())
                    .limit(MOST_CHOICES)
                    .map(id -> new Choice(
                            id, titleOf(snapshot, new Link(target, id)).orElse(id)));
            Stream<Choice> found = snapshot.schema().table(target).stream()
                    .flatMap(table ->
                            snapshot
                                    .find(
                                            target,
                                            Query.where(Filters.searching(table, words))
                                                    .page(MOST_CHOICES, 0))
                                    .stream()
                                    .map(record -> new Choice(Managed.idOf(record), titleOf(table, record))));
            return Stream.concat(held, found).distinct().toList();
        });
    }

    /** One line that names linked records. */
    String titles(String target, List<String> ids) {
        return data.store()
                .read(snapshot -> CellNotation.oneLine(ids.stream()
                        .limit(MOST_CHOICES)
                        .map(id -> titleOf(snapshot, new Link(target, id)).orElse(id))
                        .collect(Collectors.joining(", "))));
    }

    /** Refuses an id or a file name that leads nowhere, as typed or pasted text easily does. */
    void checkTargets(Column column, JsonNode value) {
        if (column.type() == ColumnType.FILE && value.isTextual()) {
            data.uploads().find(value.asText());
        } else if (column.type().hasTarget()) {
            data.store()
                    .read(snapshot -> Link.idsIn(value).stream()
                            .filter(id -> titleOf(snapshot, new Link(column.target(), id))
                                    .isEmpty())
                            .findFirst())
                    .ifPresent(id -> {
                        throw Reason.NOT_FOUND.because(
                                "The table “%s” has no record with the id “%.40s”.".formatted(column.target(), id));
                    });
        }
    }

    /** Returns the name under which the backend keeps the file. */
    String upload(Path file) throws IOException {
        Uploads.checkSize(Files.size(file));
        try (InputStream content = Files.newInputStream(file)) {
            return data.uploads().save(String.valueOf(file.getFileName()), content);
        }
    }

    private Query bound(Criteria criteria) {
        Query query = criteria.queryOn(table(), zone);
        return query.withFilter(data.records().bind(Caller.ADMIN, name, query.filter()));
    }

    private Row rowOf(Snapshot snapshot, Table table, ObjectNode record) {
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.RELATION) {
                snapshot.related(name, column.name(), Managed.idOf(record))
                        .forEach(record.putArray(column.name())::add);
            }
        }
        return new Row(record);
    }

    private static Stream<Link> linksIn(Table table, Row row) {
        return table.columns().stream()
                .filter(column -> column.type().hasTarget())
                .flatMap(column -> Link.idsIn(row.get(column.name())).stream()
                        .limit(NAMED_LINKS)
                        .map(id -> new Link(column.target(), id)));
    }

    private static Optional<String> titleOf(Snapshot snapshot, Link link) {
        return snapshot.schema()
                .table(link.table())
                .flatMap(table -> snapshot.get(link.table(), link.id()).map(record -> titleOf(table, record)));
    }

    private static String titleOf(Table table, JsonNode record) {
        String title = record.path(ColumnTraits.titleField(table)).asText("");
        return title.isBlank() ? Managed.idOf(record) : CellNotation.oneLine(title);
    }
}
