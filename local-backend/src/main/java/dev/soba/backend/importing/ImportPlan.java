package dev.soba.backend.importing;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.store.Load;
import dev.soba.backend.transfer.CellText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which column of a file goes into which field.
 *
 * @param table as it is before the import, or without fields if it is new
 * @param fields for each column of the file, empty to leave it out; those that the table lacks are added
 * @param conventions the user's answers
 */
public record ImportPlan(ImportFile file, Table table, List<Optional<Column>> fields, Conventions conventions) {
    /** Something that the file does not settle, with the first cell that shows it. */
    public record Question(ColumnType about, long row, String header, String cell) {}

    /** How a cell will be stored, or why it cannot be. */
    public record Preview(String text, Optional<String> objection) {}

    public ImportPlan {
        fields = List.copyOf(fields);
    }

    /** Takes each column to the field of its name, or to a new one of the type that holds all its cells. */
    public static ImportPlan propose(ImportFile file, Table table, Conventions conventions) {
        if (table.name().equals(SystemTables.SESSION)) {
            throw Reason.INVALID_TABLE.because("Sessions come from logging in, and cannot be imported.");
        }
        Names.checkTable(table.name());
        List<String> headers = file.headers();
        if (IntStream.range(0, headers.size())
                        .filter(column -> !file.survey(column).isEmpty())
                        .count()
                > Table.MOST_COLUMNS + Managed.COLUMNS.size()) {
            throw Reason.TOO_LARGE.because(
                    "The file has more columns than the limit of %d fields.".formatted(Table.MOST_COLUMNS));
        }
        ImportPlan plan =
                new ImportPlan(file, table, Collections.nCopies(headers.size(), Optional.empty()), conventions);
        for (int column = 0; column < headers.size(); column++) {
            if (plan.isShown(column)) {
                plan = plan.with(column, plan.proposalFor(column));
            }
        }
        return plan;
    }

    /** A name for a new table, made from the file's. */
    public static String tableNameFor(Path file, Collection<String> taken) {
        String name =
                String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "").replaceFirst("^\\P{L}+", "");
        return FieldNames.free(name.isEmpty() ? "Imported" : name, 0, taken);
    }

    private Optional<Column> proposalFor(int column) {
        String header = file.headers().get(column);
        if (SystemTables.isSecret(table.name(), header.toLowerCase(Locale.ROOT))) {
            return Optional.of(Column.of(header.toLowerCase(Locale.ROOT), ColumnType.STRING));
        }
        if (SystemTables.isSecret(table.name(), header)) {
            return Optional.empty();
        }
        Column added = newField(column);
        List<Column> open = table.allColumns().stream()
                .filter(field -> !fields.contains(Optional.of(field)))
                .filter(field -> field.name().equals(header) || !file.headers().contains(field.name()))
                .filter(field -> !Managed.includes(field.name())
                        || field.name().equals(Managed.ID)
                        || field.type() == added.type()
                        || file.survey(column).isEmpty())
                .toList();
        return FieldNames.match(header, open).or(() -> Optional.of(added));
    }

    /** Whether the column has a name or a value. */
    public boolean isShown(int column) {
        return !file.headers().get(column).isEmpty() || !file.survey(column).isEmpty();
    }

    /** A field that the table does not have yet, with the guessed type. */
    public Column newField(int column) {
        String header = file.headers().get(column);
        Stream<Column> others = IntStream.range(0, fields.size())
                .filter(other -> other != column)
                .boxed()
                .flatMap(other -> fields.get(other).stream());
        Column guess = file.survey(column).guess(header, file.source().isTyped());
        return Column.of(
                FieldNames.free(
                        header,
                        column,
                        Stream.concat(table.allColumns().stream(), others)
                                .map(Column::name)
                                .toList()),
                guess.type(),
                guess.target());
    }

    /** A field takes one column, so another that went there is left out. */
    public ImportPlan with(int column, Optional<Column> field) {
        List<Optional<Column>> changed = new ArrayList<>(fields);
        changed.replaceAll(other -> other.equals(field) ? Optional.empty() : other);
        changed.set(column, field);
        return new ImportPlan(file, table, changed, conventions);
    }

    public ImportPlan with(Conventions answers) {
        return new ImportPlan(file, table, fields, answers);
    }

    public boolean isNew(Column field) {
        return table.column(field.name()).isEmpty() && !SystemTables.isSecret(table.name(), field.name());
    }

    /** At most one about dates and one about numbers. The import is refused while there are any. */
    public List<Question> questions() {
        Map<ColumnType, Question> questions = new EnumMap<>(ColumnType.class);
        forEachField((column, field) -> {
            Conventions known = file.conventionsOf(column, conventions);
            Optional<Readings.Doubt> doubt = switch (field.type()) {
                case NUMBER ->
                    file.survey(column)
                            .numbers
                            .doubt()
                            .filter(found -> known.decimalMark().isEmpty());
                case DATE ->
                    file.survey(column)
                            .dates
                            .doubt()
                            .filter(found -> known.dateOrder().isEmpty());
                default -> Optional.empty();
            };
            doubt.ifPresent(found -> questions.putIfAbsent(
                    field.type(),
                    new Question(field.type(), found.row(), file.headers().get(column), found.text())));
        });
        return List.copyOf(questions.values());
    }

    /** What is not plain from the file: rows left out, names changed, and types that may surprise. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(file.remarks());
        forEachField((column, field) -> {
            String header = file.headers().get(column);
            if (isNew(field) && !field.name().equals(header)) {
                remarks.add("%s becomes the field “%s”."
                        .formatted(header.isEmpty() ? "A column without a name" : "“" + header + "”", field.name()));
            }
            file.survey(column).remark(header, field.type()).ifPresent(remarks::add);
        });
        return remarks;
    }

    /** The first rows, with a cell for each column of the file. */
    public List<List<Preview>> preview() {
        List<Optional<CellReader>> readers = IntStream.range(0, fields.size())
                .mapToObj(column -> fields.get(column).map(field -> readerOf(column, field)))
                .toList();
        return file.sample().stream()
                .map(row -> IntStream.range(0, fields.size())
                        .mapToObj(column -> previewOf(row, column, readers.get(column)))
                        .toList())
                .toList();
    }

    private static Preview previewOf(Load.Row row, int column, Optional<CellReader> reader) {
        String raw = CellReader.textOf(CellReader.cellOf(row, column));
        try {
            return new Preview(
                    reader.map(present -> CellText.write(present.field(), present.read(row)))
                            .orElse(raw),
                    Optional.empty());
        } catch (RefusedException refusal) {
            return new Preview(raw, Optional.ofNullable(refusal.getMessage()));
        }
    }

    List<CellReader> readers() {
        List<CellReader> readers = new ArrayList<>();
        forEachField((column, field) -> readers.add(readerOf(column, field)));
        return readers;
    }

    private CellReader readerOf(int column, Column field) {
        return new CellReader(column, file.headers().get(column), field, file.conventionsOf(column, conventions));
    }

    private void forEachField(BiConsumer<Integer, Column> action) {
        for (int column = 0; column < fields.size(); column++) {
            if (fields.get(column).isPresent()) {
                action.accept(column, fields.get(column).get());
            }
        }
    }
}
