package dev.soba.backend.conversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/** Gives the field {@code from} the name, type and settings of {@code to}. Values that do not convert are emptied. */
public record TypeChange(BackendData data, String table, Column from, Column to) {
    private static final int MOST_EXAMPLES = 50;
    private static final int RECORDS_PER_REPORT = 5000;

    /** A value that would be emptied. */
    public record Loss(String recordId, String reason) {}

    /** How many records have been read, how many of them have a value, and how many of those would be lost. */
    public record Preview(long records, long values, long lost, List<Loss> examples, boolean isComplete) {
        public static final Preview START = new Preview(0, 0, 0, List.of(), false);
    }

    /** Refuses a change that the table's shape rules out, whatever its records hold. */
    public void check(Table shape) {
        shape.withColumnRenamed(from.name(), to.name()).withColumnReplaced(to);
    }

    /** Tries every value and changes none. It reports to {@code goesOn} as it reads, and ends early if that says no. */
    public Preview preview(Predicate<Preview> goesOn) {
        Names.checkTable(table);
        Tally tally = new Tally();
        try {
            return data.store().read(snapshot -> {
                Converter converter = new Converter(from, to, snapshot, data.uploads());
                snapshot.forEach(table, Query.where(Filter.EVERYTHING), record -> {
                    tally.add(Managed.idOf(record), valueIn(record, snapshot), converter);
                    if (tally.records % RECORDS_PER_REPORT == 0 && !goesOn.test(tally.toPreview(false))) {
                        throw new CancellationException();
                    }
                });
                return tally.toPreview(true);
            });
        } catch (CancellationException unwanted) {
            return tally.toPreview(false);
        }
    }

    /** Makes the whole change, or none of it. */
    public void make() {
        Names.checkTable(table);
        data.store().change(transaction -> {
            if (!transaction.schema().require(table).requireColumn(from.name()).holdsSameAs(from)) {
                throw Reason.INVALID_SCHEMA.because("The type of “%s” has changed meanwhile.".formatted(from.name()));
            }
            if (!from.name().equals(to.name())) {
                transaction.renameColumn(table, from.name(), to.name());
            }
            Converter converter = new Converter(from, to, transaction, data.uploads());
            transaction.convertColumn(table, to, value -> {
                try {
                    return converter.convert(value);
                } catch (RefusedException unfit) {
                    return NullNode.getInstance();
                }
            });
        });
    }

    private JsonNode valueIn(JsonNode record, Snapshot snapshot) {
        if (from.type() != ColumnType.RELATION) {
            return record.path(from.name());
        }
        ArrayNode ids = JsonNodeFactory.instance.arrayNode();
        snapshot.related(table, from.name(), Managed.idOf(record)).forEach(ids::add);
        return ids.isEmpty() ? NullNode.getInstance() : ids;
    }

    private static final class Tally {
        private final List<Loss> examples = new ArrayList<>();
        private long records;
        private long values;
        private long lost;

        void add(String id, JsonNode value, Converter converter) {
            records++;
            if (!value.isNull()) {
                values++;
                try {
                    converter.convert(value);
                } catch (RefusedException unfit) {
                    if (lost++ < MOST_EXAMPLES) {
                        examples.add(new Loss(id, String.valueOf(unfit.getMessage())));
                    }
                }
            }
        }

        Preview toPreview(boolean isComplete) {
            return new Preview(records, values, lost, List.copyOf(examples), isComplete);
        }
    }
}
