package dev.soba.backend.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** All records that a query finds, as a file that an import reads back. It streams, and shows a single moment. */
public record RecordExport(BackendData data, String table, Query query) {
    /** The forms of the file. */
    public enum Format {
        CSV("csv", "csv"),
        /** What Excel expects where numbers have a decimal comma. */
        CSV_SEMICOLON("csv-semicolon", "csv"),
        JSON("json", "json");

        private final String id;
        private final String extension;

        Format(String id, String extension) {
            this.id = id;
            this.extension = extension;
        }

        public String id() {
            return id;
        }

        public String extension() {
            return extension;
        }
    }

    /** Tells {@code written} the count after each record, and returns the last. */
    public long write(Format format, Writer out, LongConsumer written) throws IOException {
        Names.checkTable(table);
        Query all = query.withFilter(data.records().bind(Caller.ADMIN, table, query.filter()))
                .page(Query.UNLIMITED, 0);
        AtomicLong count = new AtomicLong();
        try {
            data.store().read(snapshot -> {
                Table shape = snapshot.schema().require(table);
                boolean hasAcls = snapshot.first(
                                table, new Filter.Comparison(Managed.ACL, Operator.EXISTS, BooleanNode.TRUE))
                        .isPresent();
                List<Column> columns = shape.allColumns().stream()
                        .filter(column -> hasAcls || !column.name().equals(Managed.ACL))
                        .toList();
                Sink sink = format == Format.JSON
                        ? new JsonSink(columns, out)
                        : new CsvSink(columns, format == Format.CSV_SEMICOLON, out);
                try {
                    sink.begin();
                    WholeRecords.forEach(snapshot, shape, all, record -> {
                        sink.add(record);
                        written.accept(count.incrementAndGet());
                    });
                    sink.end();
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
                return count;
            });
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        out.flush();
        return count.get();
    }

    private interface Sink {
        void begin() throws IOException;

        void add(ObjectNode record) throws IOException;

        void end() throws IOException;
    }

    /** An array with one record a line. */
    private static final class JsonSink implements Sink {
        private final List<String> fields;
        private final Writer out;
        private String before = "\n";

        JsonSink(List<Column> columns, Writer out) {
            fields = columns.stream().map(Column::name).toList();
            this.out = out;
        }

        @Override
        public void begin() throws IOException {
            out.write("[");
        }

        @Override
        public void add(ObjectNode record) throws IOException {
            out.append(before).append(record.retain(fields).toString());
            before = ",\n";
        }

        @Override
        public void end() throws IOException {
            out.write("\n]\n");
        }
    }

    private static final class CsvSink implements Sink, QuoteStrategy {
        private final List<Column> columns;
        private final boolean semicolon;
        private final Writer out;
        private final CsvWriter csv;

        CsvSink(List<Column> columns, boolean semicolon, Writer out) {
            this.columns = columns;
            this.semicolon = semicolon;
            this.out = out;
            csv = CsvWriter.builder()
                    .fieldSeparator(semicolon ? ';' : ',')
                    .quoteStrategy(this)
                    .build(out);
        }

        /** Without the mark, Excel reads UTF-8 as Windows-1252. */
        @Override
        public void begin() throws IOException {
            out.write('\uFEFF');
            csv.writeRecord(columns.stream().map(Column::name).toList());
        }

        @Override
        public void add(ObjectNode record) {
            List<@Nullable String> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(cellOf(record.path(column.name()))));
            csv.writeRecord(cells);
        }

        private @Nullable String cellOf(JsonNode value) {
            if (value.isTextual()) {
                return ExportedCells.guarded(value.asText());
            }
            String text = CellText.write(value);
            return value.isNull() ? null : semicolon && value.isNumber() ? text.replace('.', ',') : text;
        }

        @Override
        public void end() throws IOException {
            csv.flush();
        }

        @Override
        public boolean quoteEmpty(int line, int index) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int index, String value) {
            ColumnType type = columns.get(index).type();
            return line > 1 && type != ColumnType.NUMBER && type != ColumnType.BOOLEAN && type != ColumnType.DATE;
        }
    }
}
